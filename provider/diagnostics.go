package provider

import (
	"context"
	"errors"
	"fmt"

	"github.com/hashicorp/terraform-plugin-framework/diag"
	"github.com/hashicorp/terraform-plugin-framework/path"
	"github.com/hashicorp/terraform-plugin-log/tflog"

	"terraform-provider-coreplan/internal/crash"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/diagnose"
)

// addError does nothing if err is nil.
func addError(diags *diag.Diagnostics, err error) {
	var (
		input  *document.InputError
		strict *document.StrictError
		noPlan *diagnose.NoPlanError
		limit  *diagnose.LimitError
	)
	switch {
	case err == nil:
	case errors.As(err, &input):
		for _, problem := range input.Problems {
			diags.Append(located(problem, diag.NewErrorDiagnostic("Invalid topology", problem.String())))
		}
	case errors.As(err, &strict):
		for _, warning := range strict.Warnings.Shown() {
			detail := warning.Problem.String() + "\n\n" + strict.Remedy().Text
			diags.Append(located(warning.Problem, diag.NewErrorDiagnostic("Refused by strict: "+warning.Code.String(), detail)))
		}
	case errors.As(err, new(*crash.Error)):
		diags.AddError("coreplan has a fault", err.Error())
	case errors.As(err, &noPlan):
		diags.AddError("No plan meets the rules", err.Error())
	case errors.As(err, &limit):
		diags.AddError("The work is past a limit", err.Error())
	case errors.As(err, new(sizeError)):
		diags.AddError("The results are too large for Terraform", err.Error())
	case errors.Is(err, context.Canceled):
		diags.AddError("Planning was interrupted", "Terraform asked the provider to stop before it had a plan.")
	default:
		diags.AddError("Planning failed", err.Error())
	}
}

// addWarnings numbers them, since Terraform shows only one of the warnings that share a summary.
func addWarnings(diags *diag.Diagnostics, warnings document.Warnings) {
	for i, warning := range warnings {
		summary := "Check the topology: " + warning.Code.String()
		if len(warnings) > 1 {
			summary += fmt.Sprintf(" (%d of %d)", i+1, len(warnings))
		}
		diags.Append(located(warning.Problem, diag.NewWarningDiagnostic(summary, warning.Problem.String())))
	}
}

// located points Terraform at the argument that a problem came in by.
func located(problem document.Problem, diagnostic diag.Diagnostic) diag.Diagnostic {
	if argument := problem.At.Argument(); argument != "" {
		return diag.WithPath(path.Root(argument), diagnostic)
	}
	return diagnostic
}

func logProgress(ctx context.Context) func(string) {
	return func(status string) { tflog.Info(ctx, status) }
}
