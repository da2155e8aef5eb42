"""Encodes Bank's two numbers and two categories, and judges each list of labels in a JSON file.

Prints, as JSON, the cost of scikit-learn's best of ten starts with as many clusters, and the labels' silhouette.
"""
import csv
import json
import sys

import numpy as np
from sklearn.cluster import KMeans
from sklearn.metrics import silhouette_score
from sklearn.preprocessing import OneHotEncoder, scale

with open(sys.argv[1], newline="") as file:
    table = list(csv.DictReader(file, delimiter=";"))
numbers = scale([[float(row["age"]), float(row["balance"])] for row in table])
indicators = OneHotEncoder().fit_transform([[row["job"], row["education"]] for row in table])
rows = np.hstack([numbers, indicators.toarray()])
with open(sys.argv[2]) as file:
    judged = [
        {
            "cost": KMeans(len(set(labels)), n_init=10, random_state=0).fit(rows).inertia_,
            "silhouette": silhouette_score(rows, labels),
        }
        for labels in json.load(file)
    ]
print(json.dumps(judged))
