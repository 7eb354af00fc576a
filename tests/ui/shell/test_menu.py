from support.player import Player

from sim.base.messages import in_kn, message
from ui.shell.dialog import Dialog
from ui.shell.menu import Row, choice


def test_a_choice_steps_round_its_options_whatever_they_are_called():
    chosen = ["slow"]
    options = {
        "slow": message("{speed:g}", speed=in_kn(5)),
        "fast": message("{speed:g}", speed=in_kn(20)),
    }

    def rows():
        return [Row("Name"), choice("Speed", options, chosen[-1], chosen.append)]

    with Player(lambda game: Dialog(game, "Title", rows=rows)) as player:
        player.game.settings.units = "km/h"
        player.tap("up", "right")
        assert player.game.wording(player.scene.menu.selected.value) == "37 km/h"
        player.tap("right", "left")
    assert chosen == ["slow", "fast", "slow", "fast"]
