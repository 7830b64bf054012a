// Coreplan finds the cheapest choice of core switches for a network, without Terraform.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"terraform-provider-coreplan/internal/crash"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/diagnose"
)

// version is set by the linker.
var version = "dev"

const (
	exitDone = iota
	exitBadInput
	exitBadUsage
	exitNoPlan
)

// An interrupt keeps its default effect, which ends the process at once. Nothing
// needs undoing: the command writes no files, and no result until it has all of it.
func main() {
	os.Exit(run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(append([]string{}, args...)) // never nil, which cobra takes for os.Args
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)

	command, err := crash.Guard(func() (*cobra.Command, error) { return root.ExecuteContextC(ctx) })
	switch {
	case err == nil:
		return exitDone
	case !errors.As(err, new(failure)) && !errors.As(err, new(*crash.Error)):
		for line := range strings.Lines(strings.TrimSpace(err.Error())) {
			fmt.Fprintln(stderr, document.Printable(strings.TrimSpace(line)))
		}
		fmt.Fprintf(stderr, "Run '%s --help' for usage.\n", command.CommandPath())
		return exitBadUsage
	}
	if worded, ok := errors.AsType[phrased](err); ok {
		fmt.Fprintln(stderr, worded.Phrase().AsFlags)
	} else {
		fmt.Fprintln(stderr, err)
	}
	if errors.As(err, new(*diagnose.NoPlanError)) {
		return exitNoPlan
	}
	return exitBadInput
}

// phrased is an error that can name settings as flags.
type phrased interface {
	error
	Phrase() document.Phrase
}

// failure is an error of a command that was used correctly. All others come from cobra.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "coreplan",
		Short: "Find the cheapest choice of core switches for a network",
		Long: `coreplan chooses which switches of a network to upgrade to cores, and cables every
other switch to a core, at the proven least cost. It reads YAML, JSON, CSV, Excel,
GeoJSON, KML, NetBox, containerlab, node-link and numeric files. A small topology:

  max_cores: 2
  defaults: {upgrade_cost: 700}
  switches:
    gw: {}
    dist-1: {parent: gw, distance: 220, upgrade_cost: 400}
    acc-1: {parent: dist-1, distance: 45.5, weight: 2}

Switch fields: parent, distance, upgrade_cost, weight, upgradable, max_distance, ports, core_uplinks, load, max_load.

Exit status: 0 done, 1 bad input or past a limit, 2 bad usage, 3 no plan meets the rules.`,
		Version:       version,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages ", ".FlagUsagesWrapped 100 "))
	root.AddCommand(newSolveCommand(), newCurveCommand(), newValidateCommand())
	return root
}
