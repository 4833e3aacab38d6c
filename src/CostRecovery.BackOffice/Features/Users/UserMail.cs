namespace CostRecovery.BackOffice.Features.Users;

/// <summary>Queues the letters about staff accounts, on any books, live or not.</summary>
internal static class UserMail
{
    /// <summary>A letter must name a book, though these concern none.</summary>
    private const Book AnyBook = Book.Emissions;

    public static bool IsAboutAUser(this Letter letter) =>
        letter.Matter is Matter.PasswordLink or Matter.AdministratorReset or Matter.News;

    public static void QueueLink(Change change, Proposal proposal, string address) =>
        change.Add(new Letter(Matter.PasswordLink, AnyBook, proposal.Number, address, change.Now));

    /// <summary>Tells every staff user of the reset that was just stored.</summary>
    public static void QueueAdministratorReset(Change change)
    {
        var reference = ReferenceOf(change.Db.AllAdministratorResets()[^1]);
        var staff = change.Db.Users.Where(user => user.Role != Roles.Generator && !user.IsDisabled).ToList();
        var addresses = staff.Select(user => user.Email).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase);
        foreach (var address in addresses.Order(StringComparer.Ordinal))
        {
            change.Add(new Letter(Matter.AdministratorReset, AnyBook, reference, address, change.Now));
        }
    }

    public static AdministratorReset ResetOf(BooksContext db, Letter letter) =>
        db.AllAdministratorResets().Single(reset => ReferenceOf(reset) == letter.Reference);

    private static string ReferenceOf(AdministratorReset reset) => $"{reset.User}, reset {reset.Id}";
}
