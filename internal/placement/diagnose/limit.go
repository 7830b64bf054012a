package diagnose

import (
	"errors"
	"fmt"
	"strconv"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
	"terraform-provider-coreplan/internal/topology/field"
)

// whyLimit takes an error for which [work.IsLimit] holds.
func whyLimit(in *scaling.Instance, err error) document.Phrase {
	limit := fmt.Sprintf("the work limit of %d billion steps", work.Limit/1e9)
	if errors.Is(err, work.ErrMemoryLimit) {
		limit = fmt.Sprintf("the memory limit of %d MiB", work.MemoryLimit>>20)
	}
	if e, ok := errors.AsType[*problem.UnexplainedError](err); ok {
		return document.Say("There is a plan, but only %d of its %d alternatives could be proven within %s. Leave out %s, or set or raise %s.",
			e.Done, e.All, limit, document.Either("explain", "--explain"), field.CostTolerance.Named())
	}
	search, searched := errors.AsType[*problem.UnprovenError](err)
	if !searched {
		return document.Say("An exact answer takes more than %s. %s", limit, workRemedies(in))
	}
	return atCount(in, search.Unsettled, whyUnproven(in, search, limit))
}

func whyUnproven(in *scaling.Instance, e *problem.UnprovenError, limit string) document.Phrase {
	hasSearched := errors.Is(e, work.ErrLimit) && !errors.Is(e, work.ErrForeseen)
	switch {
	case e.Found:
		return offerTolerance(in, e, limit)
	case hasSearched && mayHaveNoPlan(in):
		return document.Say("The search found no plan within %s, and could not prove that there is none. "+
			"That happens where the rules leave next to no room. Allow one or two more cores, or loosen %s.", limit, tightRules(in))
	}
	return document.Say("This network is too large for the search: finding a plan would pass %s. %s", limit, searchRemedies(in))
}

func tightRules(in *scaling.Instance) string {
	if in.HasLoads {
		return "max_load, the ports, the reach or max_upgrade_cost"
	}
	return "the ports, the reach or max_upgrade_cost"
}

// atCount adds to a curve's refusal the highest count that is not settled, and how to leave it out. A count of 0 is no curve's.
func atCount(in *scaling.Instance, count int, refusal document.Phrase) document.Phrase {
	if count == 0 {
		return refusal
	}
	refusal = document.Say("The curve could not be settled at %s. %s", document.Plural(count, "core"), refusal)
	if count >= min(in.MaxCores, countSites(in)) {
		return refusal
	}
	return document.Say("%s Or set %s, to start the curve above that count.", refusal, field.MinCores.SetTo(strconv.Itoa(count+1)))
}

// countSites counts the switches that may be cores.
func countSites(in *scaling.Instance) (count int) {
	for _, s := range in.Problem.Switches {
		if s.Role != problem.Forbidden {
			count++
		}
	}
	return count
}

// mayHaveNoPlan is false where counting cores and ports would tell.
func mayHaveNoPlan(in *scaling.Instance) bool {
	limitsReach := anySwitch(in, problem.HasReach) || in.Problem.CableTypes != nil
	return limitsReach || in.Problem.MaxUpgradeCost != nil || in.Problem.HasDiverse() || in.HasLoads
}

func offerTolerance(in *scaling.Instance, e *problem.UnprovenError, limit string) document.Phrase {
	gap := problem.Gap(e.Cost, e.LowerBound)
	unproven := "No plan could be proven within " + limit
	unsettled := "could not be settled within " + limit
	if errors.Is(e, work.ErrForeseen) {
		unproven = "A proof is out of reach, so the search stopped early"
		unsettled = "is out of reach of a proof"
	}
	if gap == 0 {
		return document.Say("The least cost is %s, but the tie between the plans that cost it %s. Set %s to accept one of them.%s",
			in.Money(e.Cost), unsettled, setTolerance(0), shortcut(e.Early, 0))
	}
	remedy := searchRemedies(in)
	if tolerance := twoDigits(gap); tolerance < problem.Million {
		remedy = document.Say("Set %s to accept a plan that is proven so close.%s", setTolerance(tolerance), shortcut(e.Early, tolerance))
	}
	return document.Say("%s. The best that was found costs %s, and none costs less than %s. %s",
		unproven, in.Money(e.Cost), in.Money(e.LowerBound), remedy)
}

// twoDigits rounds a gap up to its first two digits.
func twoDigits(gap int64) int64 {
	unit := int64(1) // of the second digit
	for gap > 100*unit {
		unit *= 10
	}
	return (gap + unit - 1) / unit * unit
}

func setTolerance(millionths int64) document.Phrase {
	return field.CostTolerance.SetTo(decimal.New(millionths, decimal.InputPlaces).String())
}

// shortcut says which tolerance was reached early, after one that was reached by the end. It starts with a space, or is empty.
func shortcut(early *problem.Shortcut, offered int64) document.Phrase {
	switch {
	case early == nil:
		return document.Phrase{}
	case early.Tolerance <= offered:
		return document.Say(" That was reached within the first %d%% of the work.", early.Percent)
	}
	return document.Say(" That may take as long on every run; %s was reached within the first %d%% of the work.", setTolerance(early.Tolerance), early.Percent)
}

func searchRemedies(in *scaling.Instance) document.Phrase {
	remedies := document.Say("Plan it in smaller parts; set max_distance or allow more cores, so that fewer are near each switch; or narrow the choice with %s", field.ForbiddenCores.Named())
	if in.HasLoads {
		remedies = document.Say("%s. A max_load with little to spare takes much work: raise it, or set %s", remedies, field.CostTolerance.Named())
	}
	if in.Problem.Prices != nil {
		remedies = document.Say("%s. Each link with a price is a choice to make: leave out those that would never be dug, and take the price off those that any plan needs", remedies)
	}
	switch {
	case in.DiverseRoutes && len(in.Problem.Loops) > 0:
		return document.Say("%s. %s", remedies, diverseRemedies(in))
	case in.HasLoads:
		return document.Say("%s. A tree of any size can be planned if loads, ports and hardware do not bind.", remedies)
	case len(in.Problem.Loops) > 0:
		return document.Say("%s. Without ports, %s plans a network of any size, on a tree.", remedies, field.Loops.SetTo(field.LoopsShortestPath))
	}
	return document.Say("%s. A tree of any size can be planned if ports and hardware do not bind.", remedies)
}

func workRemedies(in *scaling.Instance) document.Phrase {
	const remedies = "Plan the network in smaller parts, or lower max_cores for a shorter curve."
	switch {
	case in.DiverseRoutes && len(in.Problem.Loops) > 0:
		return searchRemedies(in)
	case anySwitch(in, hasPorts):
		return document.Say("%s Limits on ports that bind take the most work.", remedies)
	case anySwitch(in, problem.HasReach):
		return document.Say("%s A long max_distance on a long chain takes the most work; remove it if it does not bind.", remedies)
	}
	return document.Say(remedies)
}

func diverseRemedies(in *scaling.Instance) document.Phrase {
	trunks := document.Phrase{}
	if in.GatewayUplinks == 2 {
		trunks = document.Say(" set %s,", field.GatewayUplinks.SetTo("1"))
	}
	return document.Say("Diverse routes take the most work: give core_uplinks 2 to fewer switches,%s "+
		"or leave out %s and read in unprotected which switches one cut takes down.", trunks, field.DiverseRoutes.Named())
}
