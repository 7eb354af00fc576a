# The names that helmsway.py imports on first use, for editors and type checkers.

from sim.analysis.autopilot_design import analyse_autopilot as analyse_autopilot
from sim.analysis.identify import identify as identify
from sim.analysis.phase_margin import analyse_phase_margin as analyse_phase_margin
from sim.analysis.stability import analyse_stability as analyse_stability
from sim.analysis.state_space import analyse_state_space as analyse_state_space
from sim.analysis.sweep import sweep as sweep
from sim.boat import STEP_S as STEP_S
from sim.boat import Command as Command
from sim.errors import InputError as InputError
from sim.events import Event as Event
from sim.files.recording import Recording as Recording
from sim.files.recording import read_recording as read_recording
from sim.files.scenario_spec import Scenario as Scenario
from sim.files.scenarios import ScenarioWarning as ScenarioWarning
from sim.files.scenarios import load_scenario as load_scenario
from sim.run import Run as Run
from sim.run import run as run
from sim.simulation import Simulation as Simulation
from sim.step import Sample as Sample
from sim.verify import verify_recording as verify_recording
from ui.gym_env import make_env as make_env

__version__: str
