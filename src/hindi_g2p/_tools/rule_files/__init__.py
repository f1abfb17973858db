"""The configurable converter of Bali et al. (2004, §3.1.1). It knows no language."""
