"""Runs scikit-learn's k-means with ten starts, once for each seed. Prints the costs and seconds as JSON."""
import json
import sys
import time

import numpy as np
from sklearn.cluster import KMeans

dimensions, k, seeds = map(int, sys.argv[2:])
rows = np.fromfile(sys.argv[1]).reshape(-1, dimensions)
runs = []
for seed in range(seeds):
    start = time.perf_counter()
    cost = KMeans(k, n_init=10, random_state=seed).fit(rows).inertia_
    runs.append({"cost": cost, "seconds": time.perf_counter() - start})
print(json.dumps(runs))
