"""Every kind of objective and rule. A new one is a spec, its judge, and a line here."""

from sim.files.drill_spec import ObjectiveSpec, RuleSpec
from sim.scoring.conduct import ContactSpec

OBJECTIVES: dict[str, type[ObjectiveSpec]] = {}

RULES: dict[str, type[RuleSpec]] = {
    "contact": ContactSpec,
}
