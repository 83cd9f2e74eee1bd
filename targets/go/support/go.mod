module zodx

go 1.19
