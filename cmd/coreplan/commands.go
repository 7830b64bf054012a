package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
)

const (
	outputTable   = "table"
	outputJSON    = "json"
	outputNumeric = "numeric"
)

func newSolveCommand() *cobra.Command {
	output := &word{choices: append([]string{outputTable, outputJSON, outputNumeric}, render.DiagramFormats()...)}
	command := &cobra.Command{
		Use:   "solve [FILE]",
		Short: "Find the cheapest plan",
		Example: `  coreplan solve examples/campus/campus.yaml
  coreplan solve examples/campus/campus.yaml --max-cores 3 --defaults ports=16 --output svg
  coreplan solve < examples/formats/classic.txt`,
	}
	command.Flags().VarP(output, "output", "o", "One of "+strings.Join(output.choices, ", ")+". If not set, table, or numeric for numeric input.")
	return withTopology(command, placement.Solve, func(out io.Writer, plan *placement.Plan) error {
		switch {
		case output.value == outputJSON:
			return render.JSON(out, results.OfPlan(plan))
		case output.value == outputNumeric, output.value == "" && plan.Network.Format == format.Numeric:
			return write(out, render.Numeric(plan))
		case output.value == outputTable, output.value == "":
			return write(out, render.Table(plan))
		}
		return write(out, render.Diagram(plan, output.value))
	})
}

func newCurveCommand() *cobra.Command {
	output := &word{choices: []string{outputTable, outputJSON}}
	command := &cobra.Command{
		Use:     "curve [FILE]",
		Short:   "Show the least cost for each number of cores, up to max_cores",
		Example: "  coreplan curve examples/campus/campus.yaml --max-cores 8",
	}
	command.Flags().VarP(output, "output", "o", "One of table, json. If not set, table.")
	return withTopology(command, placement.Curve, func(out io.Writer, points []placement.Point) error {
		if output.value == outputJSON {
			return render.JSON(out, results.OfCurve(points))
		}
		return write(out, render.CurveTable(points))
	})
}

func newValidateCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "validate [FILE]",
		Short:   "Check a topology and its settings, without planning",
		Example: "  coreplan validate examples/campus/campus.yaml",
	}
	return withTopology(command, placement.Validate, func(out io.Writer, network *topology.Network) error {
		return write(out, fmt.Sprintf("The topology is valid: %s.\n", network.Size()))
	})
}

func write(out io.Writer, text string) error {
	if _, err := io.WriteString(out, text); err != nil {
		return fmt.Errorf("writing the result: %w", err)
	}
	return nil
}
