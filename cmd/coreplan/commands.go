package main

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/render/picture"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
)

const (
	outputTable    = "table"
	outputJSON     = "json"
	outputNumeric  = "numeric"
	outputBill     = "bom"
	outputOrder    = "order"
	outputSchedule = "schedule"
	outputFailures = "failures"
	outputWorks    = "works"
	outputAsBuilt  = "as-built"
)

var sheets = map[string]func(*named.Plan) (render.Sheet, error){
	outputBill:     func(plan *named.Plan) (render.Sheet, error) { return render.Bill(plan), nil },
	outputOrder:    func(plan *named.Plan) (render.Sheet, error) { return render.Order(plan), nil },
	outputSchedule: render.Schedule,
	outputFailures: render.Failures,
	outputWorks:    render.Works,
}

func newSolveCommand() *cobra.Command {
	texts := []string{outputTable, outputJSON, outputNumeric, outputBill, outputOrder, outputSchedule, outputFailures, outputWorks, outputAsBuilt}
	output := &word{choices: append(texts, picture.Formats()...)}
	command := &cobra.Command{
		Use:   "solve [FILE...]",
		Short: "Find the cheapest plan",
		Example: `  coreplan solve examples/campus/campus.yaml
  coreplan solve examples/campus/campus.yaml --max-cores 3 --defaults ports=16 --output svg
  coreplan solve examples/workbook/hospital.xlsx examples/workbook/rules.yaml --output html
  coreplan solve < examples/formats/classic.txt`,
	}
	command.Flags().VarP(output, "output", "o", "One of "+strings.Join(output.choices, ", ")+". If not set, table, or numeric for numeric input.")
	explain := command.Flags().Bool("explain", false, "Add to the table, the JSON or the page, for each core, the best plan without it.")
	var include render.Included
	command.Flags().BoolVar(&include.Schedule, "include-schedule", false, "Add the schedule and the routes to the JSON.")
	command.Flags().BoolVar(&include.Failures, "include-failures", false, "Add to the JSON what the loss of each link and each site cuts off.")
	command.Flags().BoolVar(&include.Works, "include-works", false, "Add to the JSON the contractor's sheet, by link.")
	command.Flags().BoolVar(&include.AsBuilt, "include-as-built", false, "Add to the JSON the text to save for --built-plan.")
	command.Flags().BoolVar(&include.DecimalComma, "decimal-comma", false, "Write each sheet with semicolons and decimal commas, for a spreadsheet that expects them.")
	solve := func(ctx context.Context, request placement.Request) (*named.Plan, error) {
		request.Explain = *explain
		request.Mapped = picture.NeedsPositions(output.value)
		return placement.Solve(ctx, request)
	}
	return withTopology(command, solve, func(out io.Writer, plan *named.Plan) error {
		return showPlan(out, plan, output.value, include)
	})
}

func showPlan(out io.Writer, plan *named.Plan, output string, include render.Included) error {
	switch {
	case output == outputJSON:
		return showJSON(out, plan, include)
	case sheets[output] != nil:
		return showSheet(out, plan, include.AsText(sheets[output]))
	case output == outputAsBuilt:
		return showAsBuilt(out, plan)
	case output == outputNumeric, output == "" && plan.Network.Format == format.Numeric && plan.Alternatives == nil:
		return write(out, render.Numeric(plan))
	case output == outputTable, output == "":
		return write(out, render.Table(plan))
	}
	return write(out, picture.Draw(plan, output))
}

func showJSON(out io.Writer, plan *named.Plan, include render.Included) error {
	r, err := render.Results(plan, include)
	if err != nil {
		return err
	}
	return render.JSON(out, r)
}

func showAsBuilt(out io.Writer, plan *named.Plan) error {
	text, err := render.AsBuilt(plan)
	if err != nil {
		return err
	}
	return write(out, text)
}

func showSheet(out io.Writer, plan *named.Plan, sheetOf func(*named.Plan) (string, error)) error {
	sheet, err := sheetOf(plan)
	if err != nil {
		return err
	}
	return write(out, render.ForFile(sheet))
}

func newCurveCommand() *cobra.Command {
	output := &word{choices: []string{outputTable, outputJSON}}
	command := &cobra.Command{
		Use:     "curve [FILE...]",
		Short:   "Show the least cost for each number of cores, up to max_cores",
		Example: "  coreplan curve examples/campus/campus.yaml --max-cores 8",
	}
	command.Flags().VarP(output, "output", "o", "One of table, json. If not set, table.")
	return withTopology(command, placement.Curve, func(out io.Writer, curve named.Curve) error {
		if output.value == outputJSON {
			return render.JSON(out, results.OfCurve(curve))
		}
		return write(out, render.CurveTable(curve))
	})
}

func newValidateCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "validate [FILE...]",
		Short:   "Check a topology and its settings, without planning",
		Example: "  coreplan validate examples/campus/campus.yaml",
	}
	validate := func(ctx context.Context, request placement.Request) (*topology.Network, error) {
		request.Thorough = true
		return placement.Validate(ctx, request)
	}
	return withTopology(command, validate, func(out io.Writer, network *topology.Network) error {
		return write(out, render.Summary(network))
	})
}

func write(out io.Writer, text string) error {
	if _, err := io.WriteString(out, text); err != nil {
		return fmt.Errorf("writing the result: %w", err)
	}
	return nil
}
