#set page(paper: "us-letter")
#show heading: set text(fill: rgb("#0b5cad"))
