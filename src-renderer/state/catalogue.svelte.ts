import type { DetailRecord } from '../../src-main/store/detail-records.ts';
import type { ProjectRecord, WallRecord } from '../../src-main/store/records.ts';
import { api } from '../host/index.ts';

function withNewer<Listed extends { id: string; revision: number }>(list: Listed[], newer: Listed): Listed[] {
  return list.map((other) => (other.id === newer.id && other.revision <= newer.revision ? newer : other));
}

type InProject = { id: string; projectId: string };

/** The order of a project's walls or details, once two of them have changed places. */
export function swapped(all: InProject[], a: InProject, b: InProject): { projectId: string; ids: string[] } {
  const own = all.filter(({ projectId }) => projectId === a.projectId);
  return { projectId: a.projectId, ids: own.map(({ id }) => (id === a.id ? b.id : id === b.id ? a.id : id)) };
}

/** Every project, wall and detail, without their contents. */
class Catalogue {
  projects = $state.raw<ProjectRecord[]>([]);
  walls = $state.raw<WallRecord[]>([]);
  details = $state.raw<DetailRecord[]>([]);

  async load(): Promise<void> {
    [this.projects, this.walls] = await Promise.all([api.projects.list(), api.walls.list()]);
  }

  async loadDetails(): Promise<void> {
    this.details = await api.details.list();
  }

  detail(id: string | undefined): DetailRecord | undefined {
    return this.details.find((detail) => detail.id === id);
  }

  replaceDetail(detail: DetailRecord): void {
    this.details = withNewer(this.details, detail);
  }

  wall(id: string | undefined): WallRecord | undefined {
    return this.walls.find((wall) => wall.id === id);
  }

  replace(wall: WallRecord): void {
    this.walls = withNewer(this.walls, wall);
  }
}

export const catalogue = new Catalogue();
