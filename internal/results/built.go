package results

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/placement/named"
)

// Built is all that built_plan reads of a plan, under the names of the results. It has no costs, which change once
// the plan is handed back. Users store it, so each key stays readable in every later release.
type Built struct {
	Cores  []string          `json:"cores"`
	Models map[string]string `json:"models"`

	Assignments map[string]string          `json:"assignments"`
	PortNumbers map[string]int             `json:"port_numbers"`
	Cables      map[string]string          `json:"cables"`
	Distances   map[string]decimal.Decimal `json:"distances"`
	Routes      map[string][]string        `json:"routes"`

	BackupAssignments map[string]string          `json:"backup_assignments"`
	BackupPortNumbers map[string]int             `json:"backup_port_numbers"`
	BackupCables      map[string]string          `json:"backup_cables"`
	BackupDistances   map[string]decimal.Decimal `json:"backup_distances"`
	BackupRoutes      map[string][]string        `json:"backup_routes"`

	Trunks    []builtTrunk `json:"trunks"`
	PaidLinks []builtLink  `json:"paid_links"`

	DepartedLinks []builtLink `json:"departed_links,omitempty"` // paid for, but no links now; no result has them
	SpareFibres   []SpareLink `json:"spare_fibres,omitempty"`
}

type builtTrunk struct {
	Core     string          `json:"core"`
	Gateway  string          `json:"gateway"`
	Type     string          `json:"type"`
	Distance decimal.Decimal `json:"distance"`
	Route    []string        `json:"route"`
}

type builtLink struct {
	From     string          `json:"from"`
	To       string          `json:"to"`
	Distance decimal.Decimal `json:"distance"`
}

// BuiltOf has the errors of [OfPlan].
func BuiltOf(plan *named.Plan) (Built, error) {
	r, err := OfPlan(plan, true)
	b := Built{
		Cores: r.Cores, Models: r.Models,
		Assignments: r.Assignments, PortNumbers: r.PortNumbers, Cables: r.Cables, Distances: r.Distances, Routes: r.Routes,
		BackupAssignments: r.BackupAssignments, BackupPortNumbers: r.BackupPortNumbers, BackupCables: r.BackupCables, BackupDistances: r.BackupDistances, BackupRoutes: r.BackupRoutes,
		Trunks: make([]builtTrunk, len(r.Trunks)), PaidLinks: make([]builtLink, len(r.PaidLinks)), SpareFibres: r.SpareFibres,
	}
	for i, t := range r.Trunks {
		b.Trunks[i] = builtTrunk{t.Core, t.Gateway, t.Type, t.Distance, t.Route}
	}
	slices.SortFunc(b.Trunks, compareTrunks)
	for i, k := range r.PaidLinks {
		b.PaidLinks[i] = builtLink{k.From, k.To, k.Distance}
	}
	if built := plan.Network.Built; built != nil {
		for _, k := range built.Departed {
			b.DepartedLinks = append(b.DepartedLinks, builtLink(k))
		}
	}
	return b, err
}

// compareTrunks leaves nothing to the order in which a solver gives two that are equally long.
func compareTrunks(a, b builtTrunk) int {
	return cmp.Or(cmp.Compare(a.Core, b.Core), a.Distance.Compare(b.Distance), cmp.Compare(a.Gateway, b.Gateway), slices.Compare(a.Route, b.Route), cmp.Compare(a.Type, b.Type))
}
