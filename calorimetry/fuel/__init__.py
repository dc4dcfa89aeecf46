"""A fuel: its runs, their agreement, its composition and its calorific values."""
