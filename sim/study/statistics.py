"""Compares conditions, from one value for each participant and condition."""

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

ALPHA = 0.05
Values = NDArray[np.float64]
# A spread below this share of the values is only rounding error, so no test is made of it.
_ROUNDING = 1e-10
# Means of ratings that are equal on paper may differ in their last bit, and must rank as ties.
_RATING_PLACES = 9


@dataclass(frozen=True)
class ConditionSummary:
    """The descriptive statistics of one condition."""

    condition: str
    n: int
    mean: float | None
    sd: float | None
    median: float | None


@dataclass(frozen=True)
class Anova:
    name: str
    f: float
    df: tuple[float, float]  # after any correction
    p: float
    eta_squared: float  # partial, within participants
    epsilon: float | None = None  # Greenhouse and Geisser's
    generalised_eta_squared: float | None = None


class RankTestName(StrEnum):
    """The tests of ranks. The value is the name in reports and in --json."""

    FRIEDMAN = "Friedman's test"
    WILCOXON = "Wilcoxon's signed-rank test"
    KRUSKAL_WALLIS = "Kruskal–Wallis test"


@dataclass(frozen=True)
class RankTest:
    name: RankTestName
    statistic: float
    p: float


@dataclass(frozen=True)
class Difference:
    """A t-test of two conditions. `mean` is the second minus the first."""

    first: str
    second: str
    mean: float
    interval: tuple[float, float] | None = None  # 95 %, of this pair on its own
    t: float | None = None
    df: float | None = None
    p: float | None = None
    p_holm: float | None = None
    cohens_d: float | None = None  # d_z, within participants


@dataclass(frozen=True)
class Comparison:
    """The descriptive statistics and the tests of one measure across the conditions."""

    conditions: list[ConditionSummary]
    anova: Anova | None = None
    rank_test: RankTest | None = None
    differences: tuple[Difference, ...] = ()
    why_untested: str | None = None

    @property
    def p(self) -> float | None:
        """The p-value of the main test: the rank test for a rating, and otherwise the ANOVA."""
        test = self.rank_test or self.anova
        return None if test is None else test.p


def holm(p_values: Sequence[float | None]) -> list[float | None]:
    """Holm's step-down correction. A test that could not be made is not counted."""
    ranked = sorted((p, index) for index, p in enumerate(p_values) if p is not None)
    corrected: list[float | None] = [None] * len(p_values)
    floor = 0.0
    for rank, (p, index) in enumerate(ranked):
        corrected[index] = floor = max(floor, min((len(ranked) - rank) * p, 1.0))
    return corrected


def compare(groups: Mapping[str, Sequence[float]], within: bool, is_rating: bool) -> Comparison:
    """Test whether conditions differ. If `within`, each lists the same people in one order."""
    values = {name: np.array(group, dtype=np.float64) for name, group in groups.items()}
    described = [_described(name, group) for name, group in values.items()]
    if len(values) < 2:
        return Comparison(described, why_untested="there is only one condition")
    if min(len(group) for group in values.values()) < 2:
        return Comparison(described, why_untested="a condition has fewer than two participants")
    columns = list(values.values())
    noise = _ROUNDING * max(float(np.abs(group).max()) for group in columns)
    anova = (
        _repeated_measures(np.column_stack(columns), noise) if within else _welch(columns, noise)
    )
    rank_test = _rank_test(columns, within) if is_rating else None
    differences = [
        _difference(first, second, values[first], values[second], within, noise)
        for first, second in combinations(values, 2)
    ]
    corrected = zip(differences, holm([each.p for each in differences]), strict=True)
    why = "every participant gave the same differences" if within else "a condition has no spread"
    if np.ptp(np.concatenate(columns)) <= noise:
        why = "every value is the same"
    return Comparison(
        described,
        anova,
        rank_test,
        tuple(replace(each, p_holm=p) for each, p in corrected),
        None if anova or rank_test else why,
    )


def _described(name: str, group: Values) -> ConditionSummary:
    if len(group) == 0:
        return ConditionSummary(name, 0, None, None, None)
    sd = float(group.std(ddof=1)) if len(group) > 1 else None
    return ConditionSummary(name, len(group), float(group.mean()), sd, float(np.median(group)))


def _repeated_measures(table: Values, noise: float) -> Anova | None:
    """Repeated-measures ANOVA. `table` has a row per participant and a column per condition."""
    from scipy.stats import f as f_distribution

    people, levels = table.shape
    by_person = table.mean(axis=1, keepdims=True) - table.mean()
    by_condition = table.mean(axis=0, keepdims=True) - table.mean()
    residuals = table - table.mean() - by_person - by_condition
    if float(np.abs(residuals).max()) <= noise:
        return None
    effect, error = people * float((by_condition**2).sum()), float((residuals**2).sum())
    between_people = levels * float((by_person**2).sum())
    covariance = residuals.T @ residuals  # double-centred already; its scale cancels
    epsilon = float(np.trace(covariance) ** 2 / ((levels - 1) * (covariance**2).sum()))
    f = effect / error * (people - 1)
    df = epsilon * (levels - 1), epsilon * (levels - 1) * (people - 1)
    return Anova(
        "repeated-measures ANOVA",
        f,
        df,
        float(f_distribution.sf(f, *df)),
        effect / (effect + error),
        epsilon,
        effect / (effect + error + between_people),
    )


def _welch(groups: list[Values], noise: float) -> Anova | None:
    """Welch's (1951) one-way ANOVA, which does not take the groups' variances to be equal."""
    from scipy.stats import f as f_distribution

    counts = np.array([len(group) for group in groups])
    means = np.array([group.mean() for group in groups])
    variances = np.array([group.var(ddof=1) for group in groups])
    if math.sqrt(variances.min()) <= noise:
        return None
    levels, weights = len(groups), counts / variances
    spread = float((weights * (means - np.average(means, weights=weights)) ** 2).sum())
    unevenness = float(((1.0 - weights / weights.sum()) ** 2 / (counts - 1)).sum())
    df = levels - 1.0, (levels**2 - 1) / (3.0 * unevenness)
    f = spread / (levels - 1) / (1.0 + 2.0 * (levels - 2) * unevenness / (levels**2 - 1))
    effect = float((counts * (means - np.average(means, weights=counts)) ** 2).sum())
    error = float(((counts - 1) * variances).sum())
    return Anova(
        "Welch's ANOVA", f, df, float(f_distribution.sf(f, *df)), effect / (effect + error)
    )


def _rank_test(groups: list[Values], within: bool) -> RankTest | None:
    from scipy import stats

    if not within:
        name, test, ranked = RankTestName.KRUSKAL_WALLIS, stats.kruskal, groups
    elif len(groups) > 2:
        name, test, ranked = RankTestName.FRIEDMAN, stats.friedmanchisquare, groups
    else:  # where Friedman's would use only the signs
        name, test, ranked = RankTestName.WILCOXON, stats.wilcoxon, [groups[0] - groups[1]]
    spread = np.ptp(groups, axis=0) if within else np.ptp(np.concatenate(groups))
    if not np.round(spread, _RATING_PLACES).any():
        return None
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # older releases remark on ties
        result = test(*(np.round(each, _RATING_PLACES) for each in ranked))
    return RankTest(name, float(result.statistic), float(result.pvalue))


def _difference(
    first: str, second: str, before: Values, after: Values, within: bool, noise: float
) -> Difference:
    from scipy import stats

    mean = float(after.mean() - before.mean())
    if within:
        sd = float((after - before).std(ddof=1))
    else:
        squares = sum(len(group) * float(group.var()) for group in (before, after))
        sd = math.sqrt(squares / (len(before) + len(after) - 2))
    if sd <= noise:
        return Difference(first, second, mean)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # where one group's values are all equal
        test = (
            stats.ttest_rel(after, before)
            if within
            else stats.ttest_ind(after, before, equal_var=False)
        )
    low, high = test.confidence_interval(1.0 - ALPHA)
    t, df, p = float(test.statistic), float(test.df), float(test.pvalue)
    return Difference(first, second, mean, (float(low), float(high)), t, df, p, None, mean / sd)
