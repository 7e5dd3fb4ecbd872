"""What is drawn of sections and results. Only the plotting functions import matplotlib."""
