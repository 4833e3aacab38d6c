namespace CostRecovery.BackOffice.Workflows.Setup;

/// <summary>Test messages, as the audit log has them. One counts only for the server that it went through.</summary>
internal static class MailTests
{
    private const string Action = "test mail";

    public static void Note(Change change, MailSettings server, string recipient, string? failure) =>
        change.Log(
            Action,
            $"to {recipient}: {failure ?? "sent"}",
            before: null,
            failure is null ? Describe(server) : null
        );

    public static bool HasPassed(BooksContext db, MailSettings server)
    {
        var tests = db.Actions.Where(line => line.Action == Action).OrderByDescending(line => line.Id);
        return tests.Select(line => line.After).FirstOrDefault() == Describe(server);
    }

    private static string Describe(MailSettings server) =>
        $"{server.Host}, port {server.Port}, {server.Security.Code()}, user '{server.User}', from {server.From}";
}
