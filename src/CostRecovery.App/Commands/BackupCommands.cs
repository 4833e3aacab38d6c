using System.CommandLine;
using CostRecovery.BackOffice.Operating;
using CostRecovery.Data.Storage;
using CostRecovery.Sqlite;

namespace CostRecovery.App.Commands;

internal static class BackupCommands
{
    private static readonly Argument<string> BackupFile = new("FILE") { Description = "The backup, a zip" };

    public static AppCommand Backup() =>
        new AppCommand(
            "backup",
            "Writes one moment of the books, with their attachments. The server may go on meanwhile.",
            "backup books.zip",
            BackupFile
        ).Does(context =>
        {
            var (path, office) = (Path.GetFullPath(context.Get(BackupFile)), context.Office);

            // Either slip would put nothing, or a zip, in the place of what matters.
            if (office.Books.Read(db => db.IsEmpty()))
            {
                throw new RefusedException($"{office.Books.Database.Place} holds no books, so no backup is written.");
            }

            if (
                path.StartsWith(office.Books.Database.Place, StringComparison.Ordinal)
                || path == office.KeyFile
                || Enum.GetValues<Book>().Any(book => path == office.Books.Anchors.PathOf(book))
            )
            {
                throw new RefusedException($"{path} is one of the books' own files. Name another.");
            }

            InScratch(context, scratch =>
            {
                // Books that do not verify must not take the place of the last good backup.
                var result = new Backups(office, Embedded, context).Write(scratch, (isSound, write) =>
                    OutputCommands.WriteWhole(isSound ? path : $"{path}.unverified", write)
                );
                result.ThrowIfFaulty($"The copy is in {path}.unverified.");
                VerifyCommand.Print(context, result.Heads, "Backed up");
            });
            context.Say(
                File.Exists(office.KeyFile)
                    ? [$"The key to bank details, {office.KeyFile}, is not in the backup. Keep a copy of it apart."]
                    : []
            );
        });

    public static AppCommand Restore() =>
        new AppCommand(
            "restore",
            "Puts a backup into an empty database of any provider, if it verifies there.",
            "restore books.zip --data restored",
            BackupFile
        ).Does(context =>
        {
            var office = context.Office;
            var backups = new Backups(office, Embedded, context);
            InScratch(context, scratch =>
                VerifyCommand.Print(
                    context,
                    backups.Restore(context.Get(BackupFile), scratch, context.User).Heads,
                    "Restored and verified"
                )
            );
            context.Say(
                backups.LacksKey ? [$"Bank details and statements need their key. Put it at {office.KeyFile}."] : []
            );
        });

    private static void Embedded(string file, Action<BooksDatabase> work)
    {
        var database = new SqliteDatabase(file);
        try
        {
            database.Prepare();
            work(database);
        }
        finally
        {
            database.Close();
        }
    }

    /// <summary>Inside the data folder, which is as private as the books.</summary>
    private static void InScratch(CommandContext context, Action<string> work)
    {
        var scratch = Directory.CreateDirectory(
            Path.Combine(context.Settings().DataFolder, $"scratch-{Guid.NewGuid():N}")
        );
        try
        {
            work(scratch.FullName);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
