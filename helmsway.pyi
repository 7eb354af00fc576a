# The names that helmsway.py imports on first use, for editors and type checkers.

from sim.base.errors import InputError as InputError
from sim.base.events import Event as Event
from sim.coach.identify import identify as identify
from sim.lab.autopilot_design import analyse_autopilot as analyse_autopilot
from sim.lab.phase_margin import analyse_phase_margin as analyse_phase_margin
from sim.lab.stability import analyse_stability as analyse_stability
from sim.lab.state_space import analyse_state_space as analyse_state_space
from sim.records.recording import Recording as Recording
from sim.records.recording import read_recording as read_recording
from sim.records.run import Run as Run
from sim.records.run import run as run
from sim.records.verify import verify_recording as verify_recording
from sim.sailing.simulation import Simulation as Simulation
from sim.scenario.loading import ScenarioWarning as ScenarioWarning
from sim.scenario.loading import load_scenario as load_scenario
from sim.scenario.spec import Scenario as Scenario
from sim.sweeps.sweep import sweep as sweep
from sim.vessel.command import Command as Command
from sim.vessel.physics import STEP_S as STEP_S
from sim.vessel.step import Sample as Sample
from ui.gym.make_env import make_env as make_env

__version__: str
