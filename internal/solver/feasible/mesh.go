package feasible

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/work"
)

// CheckMesh returns a [*problem.InfeasibleError] if a switch is out of reach of all allowed
// cores, or if counts alone rule out a plan. It may pass a problem that has none.
func CheckMesh(m *mesh.Mesh, meter *work.Meter) error {
	stranded, err := strandedInMesh(m, meter)
	if err != nil {
		return err
	}
	if len(stranded) == 0 && m.HasDiverse() {
		stranded, err = diverse.NewDucts(m).Stranded(meter)
		if err != nil {
			return err
		}
	}
	if len(stranded) > 0 {
		return &problem.InfeasibleError{Obstacle: problem.OutOfReach, Stranded: stranded}
	}
	f, err := flatForest(m)
	if err != nil {
		return err
	}
	return Check(f, nil)
}

// FewestInMesh is the fewest cores whose ports suffice, by counting, with the required ones among them.
// The mesh has passed [CheckMesh].
func FewestInMesh(m *mesh.Mesh) (int, error) {
	f, err := flatForest(m)
	if err != nil {
		return 0, err
	}
	fewest, _ := FewestForPorts(f)
	return fewest, nil
}

// flatForest is the mesh without distances and prices, on which counts do not depend. Each site has its largest model.
func flatForest(m *mesh.Mesh) (*forest.Forest, error) {
	flat := problem.Problem{Switches: make([]problem.Switch, len(m.Switches)), MinCores: m.MinCores, MaxCores: m.MaxCores}
	for v, s := range m.Switches {
		largest := slices.MaxFunc(m.ModelsAt(v), func(a, b problem.Model) int { return cmp.Compare(a.Ports, b.Ports) })
		flat.Switches[v] = problem.Switch{
			Parent: s.Parent,
			Weight: min(s.Weight, 1),
			Reach:  problem.Unlimited,
			Ports:  largest.Ports,
			Role:   s.Role,
			Dual:   s.Dual,
		}
	}
	return forest.New(flat)
}

func strandedInMesh(m *mesh.Mesh, meter *work.Meter) (stranded []problem.Stranded, err error) {
	var allowed []int
	for v := range m.Switches {
		if m.Switches[v].Role != problem.Forbidden {
			allowed = append(allowed, v)
		}
	}
	if len(allowed) == 0 || len(allowed) == len(m.Switches) {
		return nil, nil
	}
	labels := m.Nearest(allowed, 2, meter)
	if labels == nil {
		return nil, meter.Err()
	}
	for v := range int32(len(m.Switches)) {
		if m.Switches[v].Role != problem.Forbidden {
			continue
		}
		s := problem.Stranded{Switch: int(v), Nearest: problem.None}
		cables := len(m.BuiltFrom(v))
		for _, label := range slices.Backward(labels.Of(v)) {
			cable := problem.Cable{Switch: v, Core: int32(allowed[label.Source]), Distance: label.Distance}
			if _, ok := m.CostOf(cable); !ok {
				s.Nearest = int(cable.Core)
				s.Distance = cable.Distance
			} else if !m.IsBuilt(v, cable.Core) {
				cables++
			}
		}
		if cables < m.Need(int(v)) {
			s.Second = cables > 0
			stranded = append(stranded, s)
		}
	}
	return stranded, nil
}
