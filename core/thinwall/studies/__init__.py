"""The `Member` that users call, and studies that solve it many times. Above all solvers."""
