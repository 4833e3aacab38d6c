using CostRecovery.BackOffice.Banking;

namespace CostRecovery.App.Commands;

internal static class PeriodCommands
{
    public static Verb Close() =>
        new Verb(
            "close",
            "Closes a month that reconciles, and all before it, for good.",
            "close emissions 2001-10",
            Options.OneBook,
            Options.OneMonth,
            Options.Today
        ).Does(call =>
            call.Out.WriteLine(
                new PeriodDesk(call.Office).Close(
                    call.Get(Options.OneBook),
                    call.Get(Options.OneMonth),
                    call.User,
                    call.Get(Options.Today)
                )
            )
        );

    public static Verb Pack() =>
        new Verb(
            "audit-pack",
            "Writes a month's inputs, documents, journal and chain heads into one zip.",
            "audit-pack 2001-10 --out october.zip",
            Options.OneMonth,
            Options.Book,
            Options.OutFile
        ).Does(call =>
        {
            var pack = new AuditPack(call.Office, call.Get(Options.OneMonth), call.Get(Options.Book));
            var path = call.Get(Options.OutFile) ?? pack.FileName;
            var count = 0;
            OutputCommands.WriteWhole(path, output => count = pack.Write(output, call.User));
            call.Out.WriteLine($"{count} files written to {path}");
        });
}
