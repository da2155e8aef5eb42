* Loaves earn 2 and cakes 5. There are 100 measures of flour and 90 turns of the oven.
NAME bakery
OBJSENSE
    MAX
ROWS
 N  profit
 L  flour
 L  oven
COLUMNS
    loaves  profit  2
    loaves  flour   2   oven  1
    cakes   profit  5
    cakes   flour   1   oven  3
RHS
    stock   flour   100   oven  90
ENDATA
