"""A study's statistics as English text, for the terminal and the report."""

import math

from sim.study.analysis import MeasureAnalysis
from sim.study.statistics import ALPHA, Comparison, RankTestName

_RANK_SYMBOLS = {
    RankTestName.FRIEDMAN: "χ²",
    RankTestName.WILCOXON: "W",
    RankTestName.KRUSKAL_WALLIS: "H",
}


def format_number(value: float | None, like: float | None = None) -> str:
    """Format a number with the decimals that give `like` three significant figures.

    A column then has one number of decimals. By default `like` is the number itself.
    """
    if value is None:
        return "–"
    size = abs(value if like is None else like)
    places = 2 if size == 0.0 else min(max(2 - math.floor(math.log10(size)), 0), 6)
    return f"{value:z,.{places}f}".replace("-", "−")


def p_value(p: float | None) -> str:
    return "–" if p is None else "< 0.001" if p < 0.001 else f"{p:.3f}"


def _p_is(p: float) -> str:
    return f"p {'' if p < 0.001 else '= '}{p_value(p)}"


def statistic_text(comparison: Comparison) -> str:
    """The main test's statistic, as in "F(1, 11) = 4.20"."""
    if test := comparison.rank_test:
        return f"{_RANK_SYMBOLS[test.name]} = {format_number(test.statistic)}"
    if anova := comparison.anova:
        top, bottom = (f"{df:.2f}".removesuffix(".00") for df in anova.df)
        return f"F({top}, {bottom}) = {format_number(anova.f, max(anova.f, 1.0))}"
    return "not tested"


def outcome_name(outcome: MeasureAnalysis) -> str:
    return outcome.measure.label + (f" in {outcome.scenario}" if outcome.scenario else "")


def verdict(outcome: MeasureAnalysis) -> str:
    """A sentence that says whether the conditions differ, with the test's figures."""
    comparison = outcome.comparison
    test = comparison.rank_test or comparison.anova
    if test is None:
        return f"{outcome_name(outcome)}: not tested, because {comparison.why_untested}."
    found = "the conditions differ" if outcome.is_significant else "no significant difference"
    size = ""
    if (anova := comparison.anova) is not None and anova is test:
        size = f", {'η²' if anova.epsilon is None else 'partial η²'} = {anova.eta_squared:.2f}"
    return (
        f"{outcome_name(outcome)}: {found} "
        f"({test.name}, {statistic_text(comparison)}, {_p_is(test.p)}{size})."
    )


def findings(outcome: MeasureAnalysis) -> list[str]:
    """A sentence for each pair of conditions that differs, if the main test is significant."""
    times, unit = outcome.measure.shown_times, f" {outcome.measure.difference_unit}".rstrip()
    return [
        f"“{each.second}” is {format_number(abs(each.mean) * times)}{unit} "
        f"{'higher' if each.mean > 0.0 else 'lower'} than “{each.first}” "
        f"(Holm’s {_p_is(each.p_holm)})."
        for each in outcome.comparison.differences
        if outcome.is_significant and each.p_holm is not None and each.p_holm < ALPHA
    ]
