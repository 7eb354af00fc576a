import ast
import inspect

from sim.vessel.step import Sample, sample_row


def test_each_value_of_a_row_has_the_name_of_its_field():
    returned = ast.parse(inspect.getsource(sample_row)).body[0].body[-1].value
    names = tuple(ast.unparse(value).rpartition(".")[2] for value in returned.elts)
    assert names == Sample._fields
