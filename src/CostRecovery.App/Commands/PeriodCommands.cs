using CostRecovery.BackOffice.Banking;

namespace CostRecovery.App.Commands;

internal static class PeriodCommands
{
    public static AppCommand Close() =>
        new AppCommand(
            "close",
            "Closes a month that reconciles, and all before it, for good.",
            "close emissions 2001-10",
            Options.OneBook,
            Options.OneMonth,
            Options.Today
        ).Does(context =>
        {
            var book = context.Get(Options.OneBook);
            var month = context.Get(Options.OneMonth);
            var periods = context.Service<PeriodDesk>();
            context.Print(periods.Close(book, month, context.User, context.Get(Options.Today)));
        });

    public static AppCommand Pack() =>
        new AppCommand(
            "audit-pack",
            "Writes a month's inputs, documents, journal and chain heads into one zip.",
            "audit-pack 2001-10 --out october.zip",
            Options.OneMonth,
            Options.Book,
            Options.OutFile
        ).Does(context =>
        {
            var pack = new AuditPack(context.Office, context.Get(Options.OneMonth), context.Get(Options.Book));
            var path = context.Get(Options.OutFile) ?? pack.FileName;
            var count = 0;
            OutputFile.Write(path, output => count = pack.Write(output, context.User));
            context.Print($"{count} files written to {path}");
        });
}
