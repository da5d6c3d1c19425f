"""From the text of cells to exact values."""
