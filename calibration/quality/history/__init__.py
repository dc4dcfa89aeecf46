"""The past of one calorimeter with one bomb: on a page, in a PDF and in a spreadsheet."""
