% Take what pleases most and can still be carried.
enum Item = {bread, cheese, melon, flask, rug};
array[Item] of int: weight = [2, 1, 6, 3, 4];
array[Item] of int: joy = [5, 6, 7, 4, 6];

var set of Item: basket;

constraint sum(i in basket)(weight[i]) <= 10;

solve maximize sum(i in basket)(joy[i]);
