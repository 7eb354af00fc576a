"""Who is in a data folder: what is needed to admit one more, without reading everyone again."""

from collections.abc import Iterable

from sim.study.participant import Participant


class Register:
    """The ids and rows that are taken. No question to it costs more as the study grows."""

    def __init__(self, everyone: Iterable[Participant], withdrawn: Iterable[str]) -> None:
        """`everyone` is in order of row."""
        self.withdrawn = frozenset(withdrawn)
        self.enrolled: set[str] = set()
        self.roles: set[str] = set()
        self.first_holder: Participant | None = None  # of the lowest row
        self._ids_by_lower_case = {each.lower(): each for each in self.withdrawn}
        self._rows: set[int] = set()
        # The lowest row that nobody holds, so a replacement takes the row of one who withdrew.
        self.free_row = 1
        for participant in everyone:
            self.add(participant)

    def add(self, participant: Participant) -> None:
        self.enrolled.add(participant.id)
        self.roles.add(participant.schedule.role)
        self._ids_by_lower_case[participant.id.lower()] = participant.id
        row = participant.schedule.row
        if not row or participant.id in self.withdrawn:
            return
        if self.first_holder is None or row < (self.first_holder.schedule.row or 0):
            self.first_holder = participant
        self._rows.add(row)
        while self.free_row in self._rows:
            self.free_row += 1

    def spelling_of(self, participant_id: str) -> str:
        """The taken id that differs from this one at most in case, or else this one."""
        return self._ids_by_lower_case.get(participant_id.lower(), participant_id)
