package e2e

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/results"
)

// workspace is a folder with its own state, and the program that plans there.
type workspace struct {
	t            *testing.T
	sandbox      *testenv.Sandbox
	dir, program string
}

// withEachProgram runs each test in a new workspace with Terraform, and with OpenTofu if that is on PATH.
func withEachProgram(t *testing.T, tests map[string]func(workspace)) {
	t.Helper()
	s := testenv.Installed(t)
	for _, program := range []string{"terraform", "tofu"} {
		for name, test := range tests {
			t.Run(program+"/"+name, func(t *testing.T) {
				t.Parallel()
				if _, err := exec.LookPath(program); err != nil {
					t.Skip(program + " is not on PATH")
				}
				w := workspace{t: t, sandbox: s, dir: t.TempDir(), program: program}
				w.configure("")
				w.run("init")
				test(w)
			})
		}
	}
}

func (w workspace) configure(config string) {
	w.t.Helper()
	w.sandbox.WriteModule(w.t, filepath.Join(w.dir, "main.tf"), config)
}

func (w workspace) write(name, text string) {
	w.t.Helper()
	if err := os.WriteFile(filepath.Join(w.dir, name), []byte(text), 0o644); err != nil {
		w.t.Fatal(err)
	}
}

func (w workspace) shell(script string) string {
	w.t.Helper()
	return w.sandbox.Shell(w.t, w.dir, script)
}

func (w workspace) run(arguments string) string {
	w.t.Helper()
	return w.shell(w.program + " " + arguments)
}

// fails runs a command that must fail with some words, and leave the state as it was.
func (w workspace) fails(arguments, words string) {
	w.t.Helper()
	const state = "cat terraform.tfstate 2>/dev/null | grep -v '\"serial\"' || true"
	before := w.shell(state)
	said := unwrapped(w.shell("! " + w.program + " " + arguments))
	if !strings.Contains(said, words) {
		w.t.Errorf("%s said\n%s\nwant %s", arguments, said, words)
	}
	testenv.MustEqual(w.t, "the state after "+arguments, before, w.shell(state), nil)
}

func unwrapped(text string) string { return strings.Join(strings.Fields(text), " ") }

// network is those results of a coreplan_network that the tests look at.
type network struct {
	Summary     string
	Warnings    []results.Warning
	Cores       []string
	TotalCost   json.Number `json:"total_cost"`
	Order       []struct{ Kind, Item string }
	Changes     *results.Changes
	InputSHA256 string `json:"input_sha256"`
	Schedule    string
	AsBuilt     string `json:"as_built"`
}

// plan is what the program would do.
type plan struct {
	said    string   // on one line
	actions []string // such as `update coreplan_network.site`, sorted
	network network  // the last that changes, or else the last
	unknown []string // the results of that one that are not known yet
}

func (w workspace) plan(flags ...string) (p plan) {
	w.t.Helper()
	p.said = unwrapped(w.run("plan -input=false -out=next.tfplan " + strings.Join(flags, " ")))
	var shown struct {
		Resources []struct {
			Address, Type string
			Change        struct {
				Actions []string
				After   network
				Unknown map[string]json.RawMessage `json:"after_unknown"`
			}
		} `json:"resource_changes"`
	}
	if err := json.Unmarshal([]byte(w.run("show -json next.tfplan")), &shown); err != nil {
		w.t.Fatal(err)
	}
	hasChanged := false
	for _, r := range shown.Resources {
		changes := r.Change.Actions[0] != "no-op"
		if changes {
			p.actions = append(p.actions, strings.Join(r.Change.Actions, ",")+" "+strings.ReplaceAll(r.Address, `"`, ""))
		}
		if r.Type != "coreplan_network" || hasChanged && !changes {
			continue
		}
		hasChanged = changes
		p.network = r.Change.After
		p.unknown = nil
		for name, unknown := range r.Change.Unknown {
			if string(unknown) == "true" {
				p.unknown = append(p.unknown, name)
			}
		}
	}
	slices.Sort(p.actions)
	slices.Sort(p.unknown)
	return p
}

// apply plans, checks the actions, and applies that plan.
func (w workspace) apply(actions ...string) plan {
	w.t.Helper()
	p := w.plan()
	testenv.MustEqual(w.t, "the actions", actions, p.actions, nil)
	w.run("apply next.tfplan")
	return p
}

func (w workspace) isSettled() {
	w.t.Helper()
	w.run("plan -detailed-exitcode")
}

func (w workspace) costs(p plan, want string) {
	w.t.Helper()
	testenv.MustEqual(w.t, "total_cost", want, p.network.TotalCost.String(), nil)
}

func (w workspace) says(p plan, words string, want bool) {
	w.t.Helper()
	if strings.Contains(p.said, words) != want {
		w.t.Errorf("the plan should say %q: %t, but is\n%s", words, want, p.said)
	}
}
