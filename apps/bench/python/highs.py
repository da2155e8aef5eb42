"""Solves the LP in the folder given, with SciPy's native HiGHS. Prints the seconds that it took."""
import sys
import time
from pathlib import Path

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import csr_matrix, vstack

folder = Path(sys.argv[1])


def read(name, kind=np.float64):
    return np.fromfile(folder / name, kind)


costs, lower, upper = read("costs"), read("rowLower"), read("rowUpper")
matrix = csr_matrix(
    (read("values"), read("indices", np.int32), read("starts", np.int32)),
    shape=(len(lower), len(costs)),
)
equal = lower == upper
capped = ~equal & np.isfinite(upper)
floored = ~equal & np.isfinite(lower)
problem = dict(
    A_ub=vstack([matrix[capped], -matrix[floored]]),
    b_ub=np.concatenate([upper[capped], -lower[floored]]),
    A_eq=matrix[equal],
    b_eq=lower[equal],
    bounds=np.column_stack([read("lower"), read("upper")]),
)

start = time.perf_counter()
result = linprog(costs, method="highs", **problem)
seconds = time.perf_counter() - start
if not result.success:
    sys.exit(result.message)

duals = np.zeros(len(lower))
duals[equal] = result.eqlin.marginals
duals[capped] += result.ineqlin.marginals[: capped.sum()]
duals[floored] -= result.ineqlin.marginals[capped.sum() :]
result.x.tofile(folder / "solution")
duals.tofile(folder / "duals")
print(seconds)
