package render

import (
	"encoding/json"
	"fmt"
	"io"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/placement"
)

type planJSON struct {
	Cores        []string                   `json:"cores"`
	CoreCount    int                        `json:"core_count"`
	TotalCost    decimal.Decimal            `json:"total_cost"`
	UpgradeCost  decimal.Decimal            `json:"upgrade_cost"`
	CablingCost  decimal.Decimal            `json:"cabling_cost"`
	Assignments  map[string]string          `json:"assignments"`
	Distances    map[string]decimal.Decimal `json:"distances"`
	CoreDetails  map[string]coreJSON        `json:"core_details"`
	DroppedLinks []linkJSON                 `json:"dropped_links"`
}

type coreJSON struct {
	Members         []string        `json:"members"`
	UpgradeCost     decimal.Decimal `json:"upgrade_cost"`
	CablingCost     decimal.Decimal `json:"cabling_cost"`
	LongestDistance decimal.Decimal `json:"longest_distance"`
}

type linkJSON struct {
	From string `json:"from"`
	To   string `json:"to"`
}

type curveJSON struct {
	Points []pointJSON `json:"points"`
}

type pointJSON struct {
	CoreCount int             `json:"core_count"`
	TotalCost decimal.Decimal `json:"total_cost"`
}

// JSON writes a plan under the names of the data source's results.
func JSON(w io.Writer, plan *placement.Plan) error {
	out := planJSON{
		CoreCount: len(plan.Cores), TotalCost: plan.TotalCost, UpgradeCost: plan.UpgradeCost, CablingCost: plan.CablingCost,
		Assignments:  make(map[string]string, len(plan.Runs)),
		Distances:    make(map[string]decimal.Decimal, len(plan.Runs)),
		CoreDetails:  make(map[string]coreJSON, len(plan.Cores)),
		DroppedLinks: make([]linkJSON, len(plan.Network.DroppedLinks)),
	}
	for _, core := range plan.Cores {
		out.Cores = append(out.Cores, core.Name)
		out.CoreDetails[core.Name] = coreJSON{core.Members, core.UpgradeCost, core.CablingCost, core.LongestDistance}
	}
	for _, run := range plan.Runs {
		member, core := plan.Names(run)
		out.Assignments[member], out.Distances[member] = core, run.Distance
	}
	for i, link := range plan.Network.DroppedLinks {
		out.DroppedLinks[i].From, out.DroppedLinks[i].To = plan.Network.Ends(link)
	}
	return encode(w, out)
}

// CurveJSON writes a curve under the names of the data source's results.
func CurveJSON(w io.Writer, points []placement.Point) error {
	out := curveJSON{Points: make([]pointJSON, len(points))}
	for i, point := range points {
		out.Points[i] = pointJSON(point)
	}
	return encode(w, out)
}

func encode[T planJSON | curveJSON](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		return fmt.Errorf("writing JSON: %w", err)
	}
	return nil
}
