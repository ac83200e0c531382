"""Steps that add to the history of the toy matrix."""

from tests.helpers import save


def second_matrix(cli, toy):
    matrix = toy.copy()
    matrix[2, 2] *= 4
    cli("matrix", "import", "m", save("m2.npy", matrix), "--unit", "pm", "--floor", 5e-11)
    return matrix
