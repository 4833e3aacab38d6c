namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>Works out what a member of staff has to do, and how far the month has come.</summary>
public sealed class HomeService(Office office)
{
    public HomeDetails Open(Actor reader) => office.Books.Read(db => new HomeQueries(db, office, reader).Load());
}
