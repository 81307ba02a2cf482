"""What is printed from the design and the Model. Import each report from its own module: the PDF's is slow to load."""
