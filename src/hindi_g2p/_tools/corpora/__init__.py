"""The work on whole corpora: finding compounds, and choosing sentences to record."""
