package main

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/load"
)

// withTopology makes command read a topology and its settings, work on them, and show the result.
func withTopology[T any](command *cobra.Command, work func(context.Context, placement.Request) (T, error), show func(io.Writer, T) error) *cobra.Command {
	settings := addSettingFlags(command.Flags())
	command.Long = command.Short + ".\n\nFILE is a path; \"-\" or nothing is standard input. A flag wins over the same setting in the topology.\n" +
		"The fields of a switch, such as ports and max_distance, go in --defaults."
	command.Args = func(_ *cobra.Command, args []string) error {
		if len(args) > 1 {
			return fmt.Errorf("there are %d files, %s; give one, and separate the items of a flag by commas", len(args), document.QuoteAll(args))
		}
		return nil
	}
	command.RunE = func(command *cobra.Command, args []string) error {
		arguments, err := settings.arguments()
		if err != nil {
			return err
		}
		messages := &messages{out: command.ErrOrStderr(), terminal: isTerminal(command.ErrOrStderr())}
		source, err := readSource(args, command.InOrStdin(), messages)
		if err != nil {
			return failure{err}
		}
		result, err := work(command.Context(), placement.Request{Source: source, Arguments: arguments, Warn: messages.warn, Progress: messages.progress})
		messages.clearProgress()
		if err == nil {
			err = show(command.OutOrStdout(), result)
		}
		if err != nil {
			return failure{err}
		}
		return nil
	}
	return command
}

func readSource(args []string, stdin io.Reader, messages *messages) (format.Source, error) {
	if len(args) == 1 && args[0] != "-" {
		return load.ReadFile(args[0], document.NewOrigin(args[0], ""))
	}
	if isTerminal(stdin) {
		fmt.Fprintln(messages.out, "Reading the topology from standard input. End it with Ctrl-D, or name a file.")
	}
	return load.Read(stdin, document.NewOrigin("<stdin>", ""))
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// messages is standard error. On a terminal, progress takes one line that is written over.
type messages struct {
	out      io.Writer
	terminal bool
	shown    int // the length of the progress line
}

func (m *messages) progress(status string) {
	if m.terminal {
		fmt.Fprintf(m.out, "\r%-*s", m.shown, status)
		m.shown = max(m.shown, len(status))
	}
}

func (m *messages) clearProgress() {
	if m.shown > 0 {
		fmt.Fprintf(m.out, "\r%*s\r", m.shown, "")
		m.shown = 0
	}
}

func (m *messages) warn(warning document.Problem) {
	m.clearProgress()
	warning.Message = document.Say("warning: %s", warning.Message)
	fmt.Fprintln(m.out, warning.Phrase().AsFlags)
}
