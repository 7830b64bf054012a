package provider

import (
	"context"
	"strings"

	"github.com/hashicorp/terraform-plugin-framework/providerserver"
	"github.com/hashicorp/terraform-plugin-go/tfprotov6"

	"terraform-provider-coreplan/internal/crash"
	"terraform-provider-coreplan/internal/document"
)

// The framework serves the schemas, validates configurations and upgrades states. The calls that give results are answered
// here, at the protocol, because the framework copies, compares and logs each element of each result several times, for
// custom types and plan modifiers, which these schemas lack. On 10,000 switches, terraform plan of the resource
// takes 6 s this way, nearly all of it in Terraform, and 230 s if the framework reads and plans.

// NewServer serves the provider over Terraform's protocol.
func NewServer(version string) tfprotov6.ProviderServer {
	return server{providerserver.NewProtocol6(coreplan{version})()}
}

type server struct{ tfprotov6.ProviderServer }

// answeredByServer is the error of the methods that the framework's interfaces ask for, but whose calls never reach it.
const answeredByServer = "This call has reached the framework, but is the server's to answer. Please report this fault in coreplan."

func (s server) ReadDataSource(ctx context.Context, req *tfprotov6.ReadDataSourceRequest) (*tfprotov6.ReadDataSourceResponse, error) {
	d, ok := dataSources()[req.TypeName]
	if !ok {
		return s.ProviderServer.ReadDataSource(ctx, req)
	}
	var warnings document.Warnings
	state, err := crash.Guard(func() (*tfprotov6.DynamicValue, error) { return d.read(ctx, req.Config, &warnings) })
	return &tfprotov6.ReadDataSourceResponse{State: state, Diagnostics: forProtocol(err, warnings)}, nil
}

func (s server) CallFunction(ctx context.Context, req *tfprotov6.CallFunctionRequest) (*tfprotov6.CallFunctionResponse, error) {
	if req.Name != placeName {
		return s.ProviderServer.CallFunction(ctx, req)
	}
	result, err := crash.Guard(func() (*tfprotov6.DynamicValue, error) { return callPlace(ctx, req.Arguments) })
	resp := &tfprotov6.CallFunctionResponse{Result: result}
	if err != nil {
		// Terraform ends the message with a full stop of its own.
		resp.Error = &tfprotov6.FunctionError{Text: strings.TrimRight(err.Error(), ".?")}
	}
	return resp, nil
}

// PlanResourceChange makes every decision of the one resource, which has no remote object.
func (server) PlanResourceChange(ctx context.Context, req *tfprotov6.PlanResourceChangeRequest) (*tfprotov6.PlanResourceChangeResponse, error) {
	var warnings document.Warnings
	next, err := crash.Guard(func() (stored, error) {
		return planNetwork(ctx, req.Config, stored{req.PriorState, req.PriorPrivate}, &warnings)
	})
	return &tfprotov6.PlanResourceChangeResponse{PlannedState: next.state, PlannedPrivate: next.private, Diagnostics: forProtocol(err, warnings)}, nil
}

// ApplyResourceChange stores what was planned. Terraform has just planned it again, with every value known.
func (server) ApplyResourceChange(_ context.Context, req *tfprotov6.ApplyResourceChangeRequest) (*tfprotov6.ApplyResourceChangeResponse, error) {
	return &tfprotov6.ApplyResourceChangeResponse{NewState: req.PlannedState, Private: req.PlannedPrivate}, nil
}

// ReadResource has nothing to refresh.
func (server) ReadResource(_ context.Context, req *tfprotov6.ReadResourceRequest) (*tfprotov6.ReadResourceResponse, error) {
	return &tfprotov6.ReadResourceResponse{NewState: req.CurrentState, Private: req.Private}, nil
}
