"""Any scenario keys against any others, over seeds, in the full nonlinear simulation."""

import os
import warnings
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Any

from sim.files.arguments import unused
from sim.scenario.loading import AnyScenario, ScenarioWarning
from sim.sweeps.case import load_and_sail_case, load_case, sail_case
from sim.sweeps.identity import describe
from sim.sweeps.ledger import Ledger
from sim.sweeps.plan import SweepPlan, make_plan
from sim.sweeps.workers import check_jobs, cluster_at, on_cluster, on_cores

Progress = Callable[[int, int], None]


def sweep(
    scenario: AnyScenario,
    vary: Mapping[str, Any],
    *,
    out: str | os.PathLike[str],
    seeds: int | None = None,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    plain: bool = False,
    progress: Progress | None = None,
) -> dict[str, Any]:
    """Sail every combination of `vary`, and write a row for each to sweep.csv in `out`.

    `vary` maps dotted key paths to lists of values, and `overrides` maps them to one value for all
    cases. Each combination is sailed with `seeds` seeds, counting up from the scenario's own. The
    work goes to `jobs` processes (by default one a core), or to the Dask `scheduler` at an address.
    `plain` forbids numba. `progress` is called with the cases done and their total. The same call
    resumes an interrupted sweep. Returns what `helmsway sweep --json` prints, less the plot.
    """
    changes = [(key, value, "`overrides`") for key, value in (overrides or {}).items()]
    plan = make_plan(scenario, changes, vary.items(), seeds)
    return run_plan(plan, Path(out), jobs, scheduler, plain, progress)[0]


def run_plan(
    plan: SweepPlan,
    out: Path,
    jobs: int | None,
    scheduler: str | None,
    plain: bool,
    progress: Progress | None,
) -> tuple[dict[str, Any], Ledger]:
    check_jobs(jobs)
    if scheduler is not None:
        unused("cannot be used with --scheduler, whose workers do the work", jobs=jobs)
    asked, doubts = describe(plan)
    for doubt in doubts:
        warnings.warn(doubt, ScenarioWarning, stacklevel=3)
    fallbacks: Counter[str] = Counter()
    with ExitStack() as stack:
        client = None if scheduler is None else stack.enter_context(cluster_at(scheduler))
        ledger = Ledger(out, plan)
        stack.enter_context(ledger.claimed(asked))
        resumed, cases = ledger.done, range(ledger.done, len(plan))
        if client is None:
            calls = ((plan, case, plain) for case in cases)
            results = on_cores(load_and_sail_case, calls, len(cases), jobs)
        else:  # loaded here, because another machine may not have the files
            loaded = ((load_case(plan, case), plan.own_pilot, plain) for case in cases)
            results = on_cluster(client, sail_case, loaded)
        report = progress or (lambda done, total: None)
        report(ledger.done, len(plan))
        for result in stack.enter_context(closing(results)):
            ledger.add(result)
            if result.plain_because:
                fallbacks[result.plain_because] += 1
            report(ledger.done, len(plan))
    summary = {
        "table": str(ledger.table.resolve()),
        "cases": len(plan),
        "resumed_cases": resumed,
        "flagged_cases": ledger.flagged,
        "fallbacks": dict(fallbacks),
    }
    return summary, ledger
