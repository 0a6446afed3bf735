"""The files of total stations and levels. A reader for each format fills one field book."""
