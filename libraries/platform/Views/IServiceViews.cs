using Backstop.Contracts.Views;
using Backstop.Platform.Handling;

namespace Backstop.Platform.Views;

/// <summary>A service's read-only HTTP views. Each reads one snapshot of its database, and cannot write.</summary>
public interface IServiceViews
{
    /// <summary>What is due, overdue or waiting for a decision, and the deadlines ahead.</summary>
    Task<Diary> Diary(UnitOfWork work);

    void Map(ViewRoutes routes);
}
