"""How a build runs: its batches, what a rebuild may skip, and the output folder."""
