"""What the settings remember of each wheel, pedal box and lever."""

from typing import Annotated, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

Reading = Annotated[float, Field(ge=-1, le=1)]  # of an axis, as the device reports it


class AxisTravel(BaseModel):
    """The readings at the two ends of an axis, and at its centre or neutral."""

    model_config = ConfigDict(extra="allow", allow_inf_nan=False, frozen=True)

    low: Reading
    centre: Reading
    high: Reading

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.low < self.centre < self.high:
            raise ValueError("low, centre and high must rise in that order")
        return self

    def position(self, reading: float) -> float:
        """−1 at the low end, 0 at the centre and 1 at the high end."""
        end = self.high if reading > self.centre else self.low
        return min(max((reading - self.centre) / abs(end - self.centre), -1.0), 1.0)


FULL_TRAVEL = AxisTravel(low=-1.0, centre=0.0, high=1.0)


class KnownDevice(BaseModel):
    """One device that has been set up, or whose set-up was declined. Unknown details are ""."""

    model_config = ConfigDict(extra="allow")

    name: str
    model: str = ""
    serial: str = ""
    socket: str = ""
    """Where it was plugged in."""
    axes: dict[Annotated[int, Field(ge=0)], AxisTravel] = {}
