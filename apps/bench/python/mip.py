"""Solves one of the planners' published instances as a textbook MIP, with SciPy's native HiGHS.

The arguments are a time limit in seconds, and then those of the fairclust command. Prints JSON.
"""
import argparse
import csv
import json
import time

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import bmat, csr_matrix, diags, identity, kron
from scipy.spatial import cKDTree

EARTH_RADIUS_KM = 6371.0088

parser = argparse.ArgumentParser()
parser.add_argument("seconds", type=float)
parser.add_argument("files", nargs="+")
for flag in ["sites", "distances", "weight", "opening-cost", "max-size", "site-cost", "radius"]:
    parser.add_argument(f"--{flag}")
parser.add_argument("-k", type=int)
given, _ = parser.parse_known_args()


def rows(path):
    with open(path, encoding="utf8") as file:
        return list(csv.DictReader(file))


def column(table, name):
    return np.array([float(row[name]) for row in table])


def facility():
    """Openings, and then each client's share at each site. The formulation is the strong one."""
    sites, demands = rows(given.sites), column(rows(given.files[1]), given.weight)
    distances = np.array([[float(row[site["id"]]) for site in sites] for row in rows(given.distances)])
    n, m = distances.shape
    blocks = [[None, kron(identity(n), np.ones((1, m)))], [-kron(np.ones((n, 1)), identity(m)), identity(n * m)]]
    if given.max_size:
        blocks.append([-diags(column(sites, given.max_size)), kron(demands[None, :], identity(m))])
    matrix = bmat(blocks)
    served = np.arange(matrix.shape[0]) < n
    costs = np.concatenate([column(sites, given.opening_cost), (demands[:, None] * distances).ravel()])
    return costs, m, LinearConstraint(matrix, np.where(served, 1, -np.inf), served.astype(float))


def set_cover():
    sites, pairs = rows(given.sites), rows(given.distances)
    index = {site["id"]: at for at, site in enumerate(sites)}
    _, clients = np.unique([pair["client"] for pair in pairs], return_inverse=True)
    places = (clients, [index[pair["site"]] for pair in pairs])
    matrix = csr_matrix((np.ones(len(pairs)), places), shape=(clients.max() + 1, len(sites)))
    return column(sites, given.site_cost), len(sites), LinearConstraint(matrix, 1, np.inf)


def most_covered():
    """Openings, and then the share of each row that is covered."""
    table = rows(given.files[1])
    north, east = (np.radians(column(table, name)) for name in ["latitude", "longitude"])
    tree = cKDTree(np.column_stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]))
    near = tree.query_ball_tree(tree, 2 * np.sin(float(given.radius) / EARTH_RADIUS_KM / 2))
    n = len(table)
    starts = np.cumsum([0] + [len(sites) for sites in near])
    reach = csr_matrix((np.ones(starts[-1]), np.concatenate(near), starts))
    matrix = bmat([[-reach, identity(n)], [csr_matrix(np.ones((1, n))), None]])
    costs = np.concatenate([np.zeros(n), -column(table, given.weight)])
    return costs, n, LinearConstraint(matrix, -np.inf, np.append(np.zeros(n), given.k))


costs, openings, constraint = (facility if given.opening_cost else most_covered if given.k else set_cover)()
start = time.perf_counter()
result = milp(
    costs,
    constraints=constraint,
    integrality=np.arange(len(costs)) < openings,
    bounds=Bounds(0, 1),
    options={"time_limit": given.seconds, "mip_rel_gap": 0},
)
value = None if result.fun is None else abs(result.fun)
print(json.dumps({"value": value, "seconds": time.perf_counter() - start, "isProven": result.status == 0}))
