package provider

import (
	"context"
	"errors"
	"fmt"

	"github.com/hashicorp/terraform-plugin-framework/diag"
	"github.com/hashicorp/terraform-plugin-framework/path"
	"github.com/hashicorp/terraform-plugin-go/tfprotov6"
	"github.com/hashicorp/terraform-plugin-go/tftypes"
	"github.com/hashicorp/terraform-plugin-log/tflog"

	"terraform-provider-coreplan/internal/crash"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/diagnose"
)

const faultSummary = "coreplan has a fault"

// errorDiagnostics has none if err is nil.
func errorDiagnostics(err error) (diags diag.Diagnostics) {
	var (
		input  *document.InputError
		strict *document.StrictError
	)
	switch {
	case err == nil:
	case errors.As(err, &input):
		for _, problem := range input.Problems {
			diags.Append(located(problem, diag.NewErrorDiagnostic("Invalid topology", problem.String())))
		}
	case errors.As(err, &strict):
		for _, w := range strict.Warnings.Shown() {
			detail := w.Problem.String() + "\n\n" + strict.Remedy().Text
			diags.Append(located(w.Problem, diag.NewErrorDiagnostic("Refused by strict: "+w.Code.String(), detail)))
		}
	case errors.As(err, new(*diagnose.NoPlanError)):
		diags.AddError("No plan meets the rules", err.Error())
	case errors.As(err, new(*diagnose.LimitError)):
		diags.AddError("The work is past a limit", err.Error())
	case errors.As(err, new(sizeError)):
		diags.AddError("The results are too large for Terraform", err.Error())
	case errors.As(err, new(memoryError)):
		diags.AddError("What is built cannot be read", err.Error())
	case errors.As(err, new(*crash.Error)):
		diags.AddError(faultSummary, err.Error())
	case errors.Is(err, context.Canceled):
		diags.AddError("Planning was interrupted", "Terraform asked the provider to stop before it had a plan.")
	default:
		diags.AddError("Planning failed", err.Error())
	}
	return diags
}

// warningDiagnostics numbers them, since Terraform shows only one of the warnings that share a summary.
func warningDiagnostics(warnings document.Warnings) (diags diag.Diagnostics) {
	for i, w := range warnings {
		summary := "Check the topology: " + w.Code.String()
		if len(warnings) > 1 {
			summary += fmt.Sprintf(" (%d of %d)", i+1, len(warnings))
		}
		diags.Append(located(w.Problem, diag.NewWarningDiagnostic(summary, w.Problem.String())))
	}
	return diags
}

// located points Terraform at the argument that a problem came in by.
func located(problem document.Problem, diagnostic diag.Diagnostic) diag.Diagnostic {
	if argument := problem.At.Argument(); argument != "" {
		return diag.WithPath(path.Root(argument), diagnostic)
	}
	return diagnostic
}

// forProtocol gives the diagnostics of a call that the server answers.
func forProtocol(err error, warnings document.Warnings) (all []*tfprotov6.Diagnostic) {
	for _, d := range append(errorDiagnostics(err), warningDiagnostics(warnings)...) {
		one := &tfprotov6.Diagnostic{Severity: tfprotov6.DiagnosticSeverityError, Summary: d.Summary(), Detail: d.Detail()}
		if d.Severity() == diag.SeverityWarning {
			one.Severity = tfprotov6.DiagnosticSeverityWarning
		}
		if at, ok := d.(diag.DiagnosticWithPath); ok {
			one.Attribute = tftypes.NewAttributePath().WithAttributeName(at.Path().String())
		}
		all = append(all, one)
	}
	return all
}

// listening is a request that gathers its warnings, and logs its progress.
func listening(ctx context.Context, request placement.Request, warnings *document.Warnings) placement.Request {
	request.Warn = func(w document.Warning) { *warnings = append(*warnings, w) }
	request.Progress = logProgress(ctx)
	return request
}

func logProgress(ctx context.Context) func(string) {
	return func(status string) { tflog.Info(ctx, status) }
}
