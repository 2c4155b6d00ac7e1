"""Solves what cp-sat-input.ts wrote with one CP-SAT worker, and prints an `Outcome`.

Usage: cp_sat.py PROBLEM SECONDS. The time is the solver's own: building the model in Python does not count.

The model is the one that its manual advises: a Boolean for each value of a choice, linear constraints for counts,
intervals for tasks, a slack for each shortfall, and no reification where a constraint simply has to hold.
"""

import json
import math
import sys
from collections import defaultdict
from functools import cache

from ortools.sat.python import cp_model
from ortools.sat.python.cp_model import Domain, LinearExpr

FAR = 2**40
GAPS = {
    "=": [[0, 0]],
    "!=": [[-FAR, -1], [1, FAR]],
    "<": [[-FAR, -1]],
    "<=": [[-FAR, 0]],
    ">": [[1, FAR]],
    ">=": [[0, FAR]],
}

with open(sys.argv[1], encoding="utf-8") as file:
    problem = json.load(file)
nodes = problem["nodes"]
model = cp_model.CpModel()
TRUE = model.NewConstant(1)


def values_of(index):
    return [value for low, high in problem["variables"][index]["domain"] for value in range(low, high + 1)]


def declare(index, variable):
    if not variable["isChoice"]:
        return model.NewIntVarFromDomain(Domain.FromIntervals(variable["domain"]), "")
    bits = [model.NewBoolVar("") for _ in values_of(index)]
    model.AddExactlyOne(bits)
    return bits


variables = [declare(index, variable) for index, variable in enumerate(problem["variables"])]


def weighted(terms, weights):
    # The constant keeps an empty sum an expression.
    return LinearExpr.WeightedSum([*terms, TRUE], [*weights, 0])


def total(terms):
    return weighted(terms, [1] * len(terms))


def look_up(index, results):
    usual = max(sorted(set(results)), key=results.count)
    others = [(bit, result - usual) for bit, result in zip(variables[index], results) if result != usual]
    return weighted([bit for bit, _ in others], [weight for _, weight in others]) + usual


@cache
def term(place):
    """A term as a linear expression."""
    node = nodes[place]
    kind, children = node["kind"], node.get("children")
    if kind == "constant":
        return node["value"]
    if kind == "variable":
        return variables[node["index"]]
    if kind == "lookup":
        return look_up(node["index"], node["results"])
    if kind == "truth":
        return truth(children[0])
    if kind == "sum":
        return weighted([term(child) for child in children], node["weights"])
    result = model.NewIntVar(*node["bounds"], "")
    if kind == "max":
        model.AddMaxEquality(result, [term(child) for child in children])
    elif kind == "min":
        model.AddMinEquality(result, [term(child) for child in children])
    elif kind == "abs":
        model.AddAbsEquality(result, term(children[0]))
    elif kind == "element":
        model.AddElement(held(children[0]), [held(child) for child in children[1:]], result)
    elif node["operator"] == "times":
        model.AddMultiplicationEquality(result, [held(child) for child in children])
    else:
        raise NotImplementedError(node["operator"])
    return result


@cache
def held(place):
    """A term as one variable or number."""
    if isinstance(term(place), (int, cp_model.IntVar)):
        return term(place)
    result = model.NewIntVar(*nodes[place]["bounds"], "")
    model.Add(result == term(place))
    return result


def cost(place):
    """A term that the objective presses down, so that a maximum needs only to be above its parts."""
    node = nodes[place]
    if node["kind"] == "sum":
        parts = zip(node["children"], node["weights"])
        return weighted([cost(child) if weight > 0 else term(child) for child, weight in parts], node["weights"])
    if node["kind"] != "max":
        return term(place)
    slack = model.NewIntVar(*node["bounds"], "")
    for child in node["children"]:
        model.Add(slack >= cost(child))
    return slack


def truth(place):
    """A constraint as a linear expression that is 1 or 0."""
    return term(place) if nodes[place]["kind"] == "lookup" else literal(place)


def as_range(node):
    """An expression, and where it lies exactly if the constraint holds."""
    kind, children = node["kind"], node.get("children")
    if kind == "compare":
        return weighted([term(child) for child in children], [1, -1]), Domain.FromIntervals(GAPS[node["relation"]])
    if kind == "member":
        return total([term(children[0])]), Domain.FromIntervals(node["domain"])
    if kind == "count":
        return total([truth(child) for child in children]), Domain(node["min"], node["max"])
    if kind == "iff":
        return weighted([truth(child) for child in children], [1, -1]), Domain(0, 0)
    raise NotImplementedError(kind)


@cache
def among(index, results):
    for wanted in (1, 0):
        if results.count(wanted) == 1:
            bit = variables[index][results.index(wanted)]
            return bit if wanted else bit.Not()
    result = model.NewBoolVar("")
    model.Add(result == look_up(index, results))
    return result


@cache
def conjunction(indices):
    parts = [model.GetBoolVarFromProtoIndex(i) if i >= 0 else model.GetBoolVarFromProtoIndex(~i).Not() for i in indices]
    if len(parts) == 1:
        return parts[0]
    result = model.NewBoolVar("")
    model.AddBoolAnd(parts).OnlyEnforceIf(result)
    model.AddBoolOr([result, *(part.Not() for part in parts)])
    return result


@cache
def literal(place):
    node = nodes[place]
    kind, children = node["kind"], node.get("children")
    if kind == "constant":
        return TRUE if node["value"] else TRUE.Not()
    if kind == "lookup":
        return among(node["index"], tuple(node["results"]))
    if kind == "not":
        return literal(children[0]).Not()
    if kind == "and":
        return conjunction(frozenset(literal(child).Index() for child in children))
    if kind == "or":
        return conjunction(frozenset(literal(child).Not().Index() for child in children)).Not()
    expression, domain = as_range(node)
    result = model.NewBoolVar("")
    model.AddLinearExpressionInDomain(expression, domain).OnlyEnforceIf(result)
    outside = domain.Complement().IntersectionWith(Domain(-FAR, FAR))
    model.AddLinearExpressionInDomain(expression, outside).OnlyEnforceIf(result.Not())
    return result


def require(place, conditions=()):
    node = nodes[place]
    kind, children = node["kind"], node.get("children")
    excuses = [condition.Not() for condition in conditions]
    if kind == "and":
        for child in children:
            require(child, conditions)
    elif kind == "or":
        model.AddBoolOr([*excuses, *map(literal, children)])
    elif kind == "not" and nodes[children[0]]["kind"] == "and":
        model.AddBoolOr([*excuses, *(literal(part).Not() for part in nodes[children[0]]["children"])])
    elif kind in ("constant", "lookup", "not"):
        model.AddBoolOr([*excuses, literal(place)])
    elif kind == "all-different" and not conditions:
        require_different(children, node.get("except"))
    elif kind == "disjunctive" and not conditions:
        model.AddNoOverlap([interval(*children[i : i + 2]) for i in range(0, len(children), 2)])
    elif kind == "cumulative" and not conditions:
        tasks = [children[i : i + 3] for i in range(1, len(children), 3)]
        intervals = [interval(start, duration) for start, duration, _ in tasks]
        model.AddCumulative(intervals, [held(demand) for *_, demand in tasks], held(children[0]))
    else:
        model.AddLinearExpressionInDomain(*as_range(node)).OnlyEnforceIf(list(conditions))


def require_different(places, exception):
    if all(nodes[place]["kind"] == "lookup" for place in places):
        takers = defaultdict(list)
        for place in places:
            for bit, result in zip(variables[nodes[place]["index"]], nodes[place]["results"]):
                takers[result].append(bit)
        takers.pop(exception, None)
        for bits in takers.values():
            model.AddAtMostOne(bits)
    elif exception is None:
        model.AddAllDifferent([held(place) for place in places])
    else:
        raise NotImplementedError("all-different with an exception")


@cache
def interval(start, duration):
    if isinstance(held(duration), int):
        return model.NewFixedSizeIntervalVar(held(start), held(duration), "")
    return model.NewIntervalVar(held(start), held(duration), model.NewIntVar(-FAR, FAR, ""), "")


def miss_of(wish):
    if "miss" in wish:
        return cost(wish["miss"])
    if nodes[wish["constraint"]]["kind"] == "lookup":
        return 1 - truth(wish["constraint"])
    is_broken = model.NewBoolVar("")
    require(wish["constraint"], [is_broken.Not()])
    return is_broken


class Stopwatch(cp_model.CpSolverSolutionCallback):
    first = None

    def on_solution_callback(self):
        self.first = self.first or self.WallTime()


for rule in problem["rules"]:
    require(rule)

sign = problem["sign"]
costs = [wish["weight"] * miss_of(wish) for wish in problem["wishes"]]
if "objective" in problem:
    costs.append(cost(problem["objective"]) if sign > 0 else -term(problem["objective"]))
if costs:
    model.Minimize(total(costs))
if costs and "bound" in problem:
    model.Add(total(costs) >= sign * problem["bound"])

for index, value in problem["hints"]:
    if isinstance(variables[index], list):
        for bit, own in zip(variables[index], values_of(index)):
            model.AddHint(bit, own == value)
    else:
        model.AddHint(variables[index], value)

solver = cp_model.CpSolver()
solver.parameters.num_search_workers = 1
solver.parameters.max_time_in_seconds = float(sys.argv[2])
stopwatch = Stopwatch()
status = solver.Solve(model, stopwatch)
if status == cp_model.MODEL_INVALID:
    sys.exit(model.Validate())

outcome = {"isProved": status in (cp_model.OPTIMAL, cp_model.INFEASIBLE), "seconds": solver.WallTime()}
if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
    outcome["first"] = stopwatch.first
    outcome["best"] = [
        solver.Value(look_up(index, values_of(index)) if isinstance(variable, list) else variable)
        for index, variable in enumerate(variables)
    ]
    if costs:
        outcome["bound"] = sign * math.ceil(solver.BestObjectiveBound() - 1e-6)
print(json.dumps(outcome))
