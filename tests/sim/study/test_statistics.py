import numpy as np
import pandas as pd
import pytest
from pytest import approx  # noqa: PT013
from scipy import linalg, stats
from statsmodels.formula.api import ols
from statsmodels.stats.anova import AnovaRM, anova_lm
from statsmodels.stats.multitest import multipletests
from statsmodels.stats.oneway import anova_oneway
from statsmodels.stats.weightstats import CompareMeans, DescrStatsW

from sim.study.statistics import compare, holm


def table(levels, people=12, seed=0, effect=0.4):
    """With unequal variances, so that sphericity fails."""
    rng = np.random.default_rng(seed)
    noise = rng.normal(size=(people, levels)) * np.arange(1, levels + 1) / 2
    return 10 + rng.normal(size=(people, 1)) + effect * np.arange(levels) + noise


def groups(values):
    return {f"c{index}": list(column) for index, column in enumerate(values.T)}


@pytest.mark.parametrize("levels", [2, 3, 5])
def test_the_repeated_measures_anova_equals_statsmodels(levels):
    values = table(levels)
    anova = compare(groups(values), within=True, is_rating=False).anova
    long = pd.DataFrame(groups(values)).reset_index(names="who").melt("who", var_name="helm")
    theirs = AnovaRM(long, "value", "who", ["helm"]).fit().anova_table.iloc[0]
    # Box's definition: from the eigenvalues of orthonormal contrasts' covariance.
    contrasts = np.atleast_2d(np.cov(linalg.helmert(levels) @ values.T))
    roots = np.linalg.eigvalsh(contrasts)
    epsilon = roots.sum() ** 2 / ((levels - 1) * (roots**2).sum())
    df = epsilon * theirs["Num DF"], epsilon * theirs["Den DF"]
    squares = anova_lm(ols("value ~ C(who) + helm", long).fit())["sum_sq"]

    assert (anova.f, anova.epsilon, *anova.df) == approx((theirs["F Value"], epsilon, *df))
    assert anova.p == approx(theirs["Pr > F"] if levels == 2 else stats.f.sf(anova.f, *df))
    assert anova.eta_squared == approx(squares["helm"] / (squares["helm"] + squares["Residual"]))
    assert anova.generalised_eta_squared == approx(squares["helm"] / squares.sum())
    assert levels == 2 or epsilon < 0.95


def test_paired_differences_equal_statsmodels():
    values = table(4)
    found = compare(groups(values), within=True, is_rating=False).differences
    assert len(found) == 6
    for each in found:
        theirs = DescrStatsW(values[:, int(each.second[1])] - values[:, int(each.first[1])], ddof=1)
        assert (each.mean, each.cohens_d) == approx((theirs.mean, theirs.mean / theirs.std))
        assert (each.t, each.p, each.df) == approx(theirs.ttest_mean())
        assert each.interval == approx(theirs.tconfint_mean())
    corrected = multipletests([each.p for each in found], method="holm")[1]
    assert [each.p_holm for each in found] == approx(corrected)


def test_groups_of_unequal_size_equal_statsmodels():
    columns = [column[:size] for column, size in zip(table(3).T, (12, 7, 9), strict=True)]
    found = compare(dict(zip("abc", columns, strict=True)), within=False, is_rating=True)
    theirs = anova_oneway(columns, use_var="unequal")
    assert (found.anova.f, found.anova.p, *found.anova.df) == approx(
        (theirs.statistic, theirs.pvalue, *theirs.df)
    )
    pair, first = CompareMeans.from_data(columns[1], columns[0]), found.differences[0]
    assert (first.t, first.p, first.df) == approx(pair.ttest_ind(usevar="unequal"))
    assert first.interval == approx(pair.tconfint_diff(usevar="unequal"))
    assert found.p == approx(stats.kruskal(*columns).pvalue)


@pytest.mark.parametrize(("levels", "test"), [(2, stats.wilcoxon), (4, stats.friedmanchisquare)])
def test_ratings_are_tested_by_their_ranks(levels, test):
    values = np.round(table(levels, people=8))
    found = compare(groups(values), within=True, is_rating=True)
    assert (found.rank_test.statistic, found.p) == approx(tuple(test(*values.T)))


def test_holm_passes_over_tests_that_were_not_made():
    assert holm([0.03, None, 0.01, 0.04]) == approx([0.06, None, 0.03, 0.06])


def test_with_no_effect_one_is_found_about_one_time_in_twenty():
    # Of 400, a rate of 5 % gives 20, with a standard deviation of 4.4.
    tables = (table(2, seed=seed, effect=0.0) for seed in range(400))
    assert 8 <= sum(compare(groups(each), True, False).p < 0.05 for each in tables) <= 32


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("within", [True, False])
@pytest.mark.parametrize(
    "values",
    [
        {"a": [], "b": []},
        {"a": [1.0], "b": [2.0]},
        {"a": [1.0, 2.0]},
        {"a": [0.0] * 3, "b": [0.0] * 3, "c": [0.0] * 3},
        {"a": [0.1] * 3, "b": [0.1] * 3},
    ],
)
def test_what_cannot_be_tested_says_why(values, within):
    found = compare(values, within, is_rating=True)
    assert found.p is None
    assert found.why_untested


def test_rounding_is_not_an_effect():
    values = table(1)[:, 0]
    assert compare({"a": values, "b": values * (1 + 4e-16)}, True, False).p is None


def test_workloads_that_changed_by_the_same_amount_rank_as_ties():
    # A raw TLX is a sum over 6, and ranks do not depend on the scale, so the sums give the answer.
    before = np.array([100, 205, 310, 155, 260, 365, 220, 125])
    after = before + np.array([5, -5, 5, 10, -10, 10, 20, 5])
    found = compare({"a": before / 6, "b": after / 6}, within=True, is_rating=True).rank_test
    exact = stats.wilcoxon(before, after)
    assert (found.statistic, found.p) == (exact.statistic, exact.pvalue)
