import pytest

from sim.study.questionnaires import QuestionnaireSpec

SUS = QuestionnaireSpec(kind="sus", items=[f"Statement {number}" for number in range(10)])
TLX = QuestionnaireSpec(kind="nasa-tlx")


def scored(questionnaire, ratings):
    names = [question.name for question in questionnaire.questions]
    return questionnaire.scored(dict(zip(names, ratings, strict=False)))


@pytest.mark.parametrize(
    ("ratings", "score"),
    [([3] * 10, 50), ([5, 1] * 5, 100), ([1, 5] * 5, 0), ([5, 4, 2, 1, 2, 3, 2, 4, 5, 2], 55)],
)
def test_sus(ratings, score):
    assert scored(SUS, ratings)["sus"] == score


def test_raw_tlx_is_the_mean_and_keeps_its_subscales():
    found = scored(TLX, [10, 20, 30, 40, 50, 90])
    assert found["tlx"] == 40
    assert (found["tlx_mental"], found["tlx_performance"], found["tlx_frustration"]) == (10, 40, 90)


def test_there_is_no_total_until_every_item_is_answered():
    assert scored(TLX, [10, 20]) == {"tlx_mental": 10, "tlx_physical": 20}


def test_tlx_runs_in_fives_and_performance_from_good_to_poor():
    assert all(question.options == tuple(range(0, 101, 5)) for question in TLX.questions)
    reworded = QuestionnaireSpec(kind="nasa-tlx", low="低い", high="高い")
    assert [(each.low, each.high) for each in reworded.questions[2:4]] == [
        ("低い", "高い"),
        ("Good", "Poor"),
    ]
