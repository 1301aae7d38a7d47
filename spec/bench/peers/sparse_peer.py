"""Usage: warm|once K sym|gen|svd WHICH|SHIFT A.mtx [M.mtx]. Prints the best time in milliseconds, or the lowest value."""
import sys
import time

from scipy.io import mmread
from scipy.sparse.linalg import eigs, eigsh, svds

timing, k, solver, mode, *files = sys.argv[1:]
by_products = mode.isalpha()
matrices = [mmread(name).tocsr() if by_products else mmread(name).tocsc() for name in files]
options = {"which": mode} if by_products else {"sigma": float(mode)}


def solve():
    return {"sym": eigsh, "gen": eigs, "svd": svds}[solver](matrices[0], int(k), *matrices[1:], **options)


if timing == "once":
    print(f"{solve()[0].min():.15E}")
else:
    times = []
    while len(times) < 20 and sum(times) < 4:
        start = time.perf_counter()
        solve()
        times.append(time.perf_counter() - start)
    print(1000 * min(times))
