package coresearch

import (
	"encoding/json"
	"flag"
	"fmt"
	"hash/crc32"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/internal/solver/problem"
)

// The optima in testdata are CBC's. After a change to the networks, with cbc on PATH:
//
//	go test ./internal/solver/coresearch -run TestTheSearchKeepsAKnownOptimum -regenerate
var regenerate = flag.Bool("regenerate", false, "solve the networks in testdata anew, with cbc")

// network is the arguments of [netgen.NewSite].
type network struct {
	layout          netgen.Layout
	switches, cores int
	rules           netgen.Rules
	seed            uint64
}

var networks = []network{
	{netgen.Buildings, 60, 6, netgen.Ports, 1},
	{netgen.Metro, 60, 6, netgen.Ports | netgen.Reach, 1},
	{netgen.Buildings, 50, 5, netgen.Models | netgen.Cables | netgen.Dual, 1},
	{netgen.Backbone, 60, 12, netgen.AllDual, 1},
	{netgen.Backbone, 50, 10, netgen.Dual | netgen.Ports | netgen.Reach, 1},
	{netgen.Backbone, 40, 8, netgen.AllDual | netgen.Models | netgen.Cables, 1},
	{netgen.Metro, 50, 5, netgen.Loads, 1},
	{netgen.Buildings, 40, 5, netgen.Loads | netgen.Models | netgen.Dual, 1},
	{netgen.Backbone, 40, 8, netgen.Loads | netgen.AllDual, 1},
	{netgen.Backbone, 40, 8, netgen.Diverse | netgen.Dual | netgen.Ports, 1},
	{netgen.Backbone, 40, 8, netgen.Diverse | netgen.Dual | netgen.Loads, 2},
	{netgen.Backbone, 40, 6, netgen.Cheap | netgen.Loads, 1},
	{netgen.Backbone, 40, 8, netgen.Cheap | netgen.Loads | netgen.Reach, 2},
}

func (n network) String() string {
	return fmt.Sprintf("%s-%d-%d-%s-%d", n.layout, n.switches, n.cores, strings.ReplaceAll(n.rules.String(), ",", "-"), n.seed)
}

// optimum is a plan of least cost, which need not be the first by the tie rule.
type optimum struct {
	Checksum uint32 // of the network
	Cost     int64
	Cores    []problem.Core
	Sites    [][]int32 // by switch: those that it has cables to
}

// load returns the network and its optimum.
func (n network) load(t *testing.T) (problem.Problem, optimum) {
	t.Helper()
	site := netgen.NewSite(n.layout, n.switches, n.cores, n.rules, n.seed)
	checksum := crc32.ChecksumIEEE(site.YAML(nil))
	path := filepath.Join("testdata", n.String()+".json")
	if *regenerate {
		solved := solveByCBC(t, site.Problem())
		solved.Checksum = checksum
		text, err := json.Marshal(solved)
		must(t, err)
		must(t, os.WriteFile(path, append(text, '\n'), 0o644))
	}
	text, err := os.ReadFile(path)
	must(t, err)
	var best optimum
	must(t, json.Unmarshal(text, &best))
	if best.Checksum != checksum {
		t.Fatalf("%s is the optimum of another network; run the test with -regenerate", path)
	}
	return site.Problem(), best
}

func solveByCBC(t *testing.T, p problem.Problem) optimum {
	t.Helper()
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, "model.lp"), reference.MILP(p), 0o644))
	cbc := exec.CommandContext(t.Context(), "cbc", "model.lp", "ratioGap", "0", "seconds", "400", "solve", "solution", "solution.txt")
	cbc.Dir = dir
	must(t, cbc.Run())
	text, err := os.ReadFile(filepath.Join(dir, "solution.txt"))
	must(t, err)
	return parseSolution(t, string(text), len(p.Switches))
}

// parseSolution reads a line of status, and then a line for each variable with its index, name and value.
func parseSolution(t *testing.T, text string, switches int) optimum {
	t.Helper()
	status, variables, _ := strings.Cut(text, "\n")
	var cost float64
	if _, err := fmt.Sscanf(status, "Optimal - objective value %f", &cost); err != nil {
		t.Fatalf("CBC has no optimum: %s", status)
	}
	isSet := map[string]bool{}
	for line := range strings.Lines(variables) {
		fields := strings.Fields(line)
		value, err := strconv.ParseFloat(fields[2], 64)
		must(t, err)
		if math.Abs(value-math.Round(value)) > 1e-6 {
			t.Fatalf("CBC's solution is fractional: %s", line)
		}
		isSet[fields[1]] = value > 0.5
	}

	const mostModels = 3
	best := optimum{Cost: int64(math.Round(cost)), Sites: make([][]int32, switches)}
	for v := range switches {
		best.Sites[v] = []int32{}
		for site := range int32(switches) {
			if isSet[fmt.Sprintf("x_%d_%d", v, site)] {
				best.Sites[v] = append(best.Sites[v], site)
			}
		}
		core := problem.Core{Switch: v}
		for model := range mostModels {
			if isSet[fmt.Sprintf("z_%d_%d", v, model)] {
				core.Model = model
			}
		}
		if isSet[fmt.Sprintf("y_%d", v)] {
			best.Cores = append(best.Cores, core)
		}
	}
	return best
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
